(* Reads a certificate and prints what the proved function says of it. Nothing in this file is proved. *)
let stop code format = Printf.ksprintf (fun why -> prerr_endline why; exit code) format
let refuse format = stop 1 ("refused: " ^^ format)
let digits word = word <> "" && String.for_all (fun c -> '0' <= c && c <= '9') word

let read file =
  let line = ref 0 in
  let expected what = refuse "line %d: expected %s" !line what in
  (* The words of the next line that has any, less its comment; none at the end of the file. *)
  let rec next () = match input_line file with
    | exception End_of_file -> []
    | text ->
      incr line;
      let first = if !line = 1 && String.starts_with ~prefix:"\xEF\xBB\xBF" text then 3 else 0 in
      let last = Option.value (String.index_opt text '#') ~default:(String.length text) in
      let text = String.map (function '\t' | '\r' -> ' ' | c -> c) (String.sub text first (last - first)) in
      match List.filter ((<>) "") (String.split_on_char ' ' text) with [] -> next () | words -> words in
  let need what = match next () with [] -> refuse "the file ends before %s" what | words -> words in
  let number what word = if digits word then Z.of_string_base 10 word else expected what in
  let numbers what = List.rev (List.rev_map (number what) (need what)) in
  let header = "the line 'dks-certificate 1', in UTF-8 and ended by LF or CRLF" and sizes = "the numbers n m k" in
  if need header <> ["dks-certificate"; "1"] then expected header;
  let n, m, k = match numbers sizes with [n; m; k] -> n, m, k | _ -> expected sizes in
  let edge = "an edge 'u v', one of the m that were announced" and move = "'eliminate v' or 'fuse u v'" in
  let rec edges left list = if Z.equal left Z.zero then List.rev list else
      match numbers edge with [u; v] -> edges (Z.pred left) ((u, v) :: list) | _ -> expected edge in
  let rec moves list = match next () with
    | [] -> List.rev list
    | ["eliminate"; v] -> moves (Verifier.Eliminate (number move v) :: list)
    | ["fuse"; u; v] -> moves (Verifier.Fuse (number move u, number move v) :: list)
    | _ -> expected move in
  let edge_list = edges m [] in
  let solution = if Z.equal k Z.zero then [] else numbers "the solution's k vertices" in
  n, m, k, edge_list, solution, moves []

let () =
  let usage = "usage: dks-verify [--memory MIB] CERTIFICATE" and z = Z.to_string in
  let path, mib = match Sys.argv with
    | [|_; ("-h" | "--help")|] -> print_endline usage; exit 0
    | [|_; path|] -> path, "4096"
    | [|_; "--memory"; mib; path|] when digits mib -> path, mib
    | _ -> stop 2 "%s" usage in
  let n, m, k, edge_list, solution, moves =
    try read (open_in_bin path) with Sys_error why -> stop 2 "cannot read the certificate: %s" why in
  match Verifier.verify (Z.shift_left (Z.of_string_base 10 mib) 20) n edge_list k solution moves with
  | Accepted best -> Printf.printf "confirmed: n=%s m=%s k=%s optimum=%s\n" (z n) (z m) (z k) (z best)
  | Refused why -> refuse "%s" (Reasons.explain ~n ~k ~mib why)
  | exception (Stack_overflow | Out_of_memory) -> refuse "the tables need more stack or memory than ulimit allows"
