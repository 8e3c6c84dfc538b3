(* Runs the extracted models. It answers each line of standard input with one line.

     star | c0' a1 b1 a2 b2 ... | k p q
       the edges of the trivial case, Lemma 1, the search, the greedy and the scheme for epsilon = p/q;
       then, where k >= |C0|, one field for each j < m: f(i, j) for i <= k - |C0|
     forest | k | FOREST
       the merge's value for 0 to k vertices | the same for the connected variant | nothing
     tree | k | FOREST
       the same, but the third field is f_i(j, a) in the order of i, then j <= k, then a <= |F_i|

   c0' is |C'0|. A FOREST gives |F_i|, |D_i| and the number of children for each clique, children
   before parents. In an answer, - is minus infinity or no solution. A question's numbers and its
   answer make a line as in testdata. A line that it cannot answer ends the program with status 2.
   It does not check the theorems' hypotheses, such as k <= n. *)

open Models

let upto (n : int) (g : int -> 'a) : 'a list = List.init (Native.succ n) g

let number (word : string) : int =
  match int_of_string_opt word with
  | Some n when n >= 0 && string_of_int n = word -> n
  | _ -> failwith (Printf.sprintf "%S is not a number from 0 to %d" word max_int)

let numbers (field : string) : int list =
  String.split_on_char ' ' field |> List.filter (( <> ) "") |> List.map number

let rec pairs : int list -> (int * int) list = function
  | [] -> []
  | a :: b :: rest -> (a, b) :: pairs rest
  | _ -> failwith "a star needs two numbers for each exterior clique"

(* [waiting] holds the subtrees whose parent has not come yet, the latest first. *)
let rec forest (waiting : int tree list) : int list -> int tree list = function
  | [] -> List.rev waiting
  | f :: d :: count :: rest when count <= List.length waiting ->
      let children = List.rev (List.filteri (fun at _ -> at < count) waiting) in
      forest (Node (f, d, children) :: List.filteri (fun at _ -> at >= count) waiting) rest
  | _ -> failwith "a forest needs three numbers for each clique, and children before their parent"

let star (prime : int) (exterior : (int * int) list) (k : int) (p : int) (q : int) : score list list =
  let s = { centre = List.fold_left Native.add prime (List.map Stdlib.fst exterior); exterior } in
  List.map (Option.map (value s)) [ trivial_case s k; with_centre s k; search s k; greedy s k; scheme s p q k ]
  :: (if k < s.centre then [] else upto (List.length exterior) (column s (k - s.centre)))

let merges (k : int) (ts : int tree list) : score list list =
  [ upto k (merge_value k ts); upto k (connected_values k ts) ]

let theorem2 (k : int) : int tree list -> score list = function
  | [ _ ] as ts -> List.concat_map (fun table -> List.concat_map Array.to_list (Array.to_list table)) (f_tables k ts)
  | _ -> failwith "Theorem 2 needs one tree"

let answer (line : string) : score list list =
  let fields = String.split_on_char '|' line in
  match (String.trim (List.hd fields), List.map numbers (List.tl fields)) with
  | "star", [ prime :: exterior; [ k; p; q ] ] -> star prime (pairs exterior) k p q
  | "forest", [ [ k ]; cliques ] -> merges k (forest [] cliques) @ [ [] ]
  | "tree", [ [ k ]; cliques ] -> merges k (forest [] cliques) @ [ theorem2 k (forest [] cliques) ]
  | _ -> failwith "want star, forest or tree, and then two fields, each after a bar"

(* string_of_int goes through printf, which costs more than most tables do. *)
let rec print_number (n : int) : unit =
  if n >= 10 then print_number (n / 10);
  print_char (Char.chr (Char.code '0' + (n mod 10)))

let print_field (at : int) (scores : score list) : unit =
  if at > 0 then print_char '|';
  List.iter (fun x -> (match x with Some n -> print_number n | None -> print_char '-'); print_char ' ') scores

let refuse (why : string) : unit =
  prerr_endline ("models: " ^ why);
  exit 2

let () =
  try
    while true do
      List.iteri print_field (answer (read_line ()));
      print_newline ()
    done
  with
  | End_of_file -> ()
  | Failure why -> refuse why
  | Native.Overflow -> refuse "a number would overflow"
  | Stack_overflow | Out_of_memory | Invalid_argument _ -> refuse "the instance is too large"
