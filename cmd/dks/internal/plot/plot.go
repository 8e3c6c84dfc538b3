// Package plot draws scores: ratio against n, and time against n, by family.
package plot

import (
	"fmt"
	"image/color"
	"io"
	"maps"
	"math"
	"math/bits"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/dks/dks/internal/kit/score"
	"github.com/dks/dks/internal/printable"
)

// A Format is a kind of picture file.
type Format string

// FormatOf chooses the format by a file's name.
func FormatOf(path string) (Format, error) {
	switch ending := strings.ToLower(filepath.Ext(path)); ending {
	case ".svg", ".png", ".pdf":
		return Format(ending[1:]), nil
	}
	return "", fmt.Errorf("the name %q must end in .svg, .png or .pdf", path)
}

const (
	panelWidth, height = vg.Length(330), vg.Length(320)
	margin             = vg.Length(10)
	mostSeries         = 21 // the legend holds no more
	longestLabel       = 32
	shortestTime       = 1e-7 // seconds; a logarithm needs more than 0
)

// Each of 21 series has its own pair of a colour and a shape.
var (
	colours = []color.RGBA{
		{0, 114, 178, 255}, {213, 94, 0, 255}, {0, 158, 115, 255}, {204, 121, 167, 255}, {230, 159, 0, 255}, {86, 180, 233, 255}, {40, 40, 40, 255},
	}
	shapes = []draw.GlyphDrawer{draw.CircleGlyph{}, draw.TriangleGlyph{}, draw.CrossGlyph{}}
	dashes = [][]vg.Length{nil, {5, 2}, {1.5, 2}}
)

// Write draws a report that has at least one result.
func Write(w io.Writer, format Format, r *score.Report) error {
	ratios, times := newPanel("Mean ratio to the optimum"), newPanel("Median time, in seconds")
	times.Y.Scale, times.Y.Tick.Marker = plot.LogScale{}, plot.TickerFunc(logTicks)
	ratios.Y.Tick.Marker = plot.TickerFunc(ratioTicks)
	legend := plot.NewLegend()
	legend.Top, legend.Left, legend.TextStyle.Font, legend.Padding, legend.ThumbnailWidth = true, true, sans(10), 2, 26
	var legendWidth vg.Length
	for i, s := range allSeries(r) {
		ratioPoints, timePoints := points(s.results)
		if _, _, err := addSeries(times, i, timePoints); err != nil {
			return err
		}
		line, marks, err := addSeries(ratios, i, ratioPoints)
		if err != nil {
			return err
		}
		legend.Add(s.label, line, marks)
		// A viewer that lacks the font may use a wider one.
		legendWidth = max(legendWidth, legend.ThumbnailWidth+1.2*legend.TextStyle.Width(s.label)+2*margin)
	}
	ratios.Y.Min, ratios.Y.Max = max(min(ratios.Y.Min-0.01, 0.95), 0), 1
	for _, axis := range []*plot.Axis{&ratios.X, &times.X, &times.Y} {
		axis.Min, axis.Max = roundOut(axis.Min, axis.Max)
	}

	canvas, err := draw.NewFormattedCanvas(2*panelWidth+legendWidth, height, string(format))
	if err != nil {
		return err
	}
	page := draw.New(canvas)
	page.SetColor(color.White)
	page.Fill(page.Rectangle.Path())
	ratios.Draw(draw.Crop(page, margin, -panelWidth-legendWidth-margin, margin, -margin))
	times.Draw(draw.Crop(page, panelWidth+margin, -legendWidth-margin, margin, -margin))
	legend.Draw(draw.Crop(page, 2*panelWidth+margin/2, 0, 0, -2*margin))
	_, err = canvas.WriteTo(w)
	return err
}

func sans(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func newPanel(title string) *plot.Plot {
	p := plot.New()
	p.Title.Text, p.Title.TextStyle.Font, p.Title.Padding = title, sans(12), 6
	p.X.Label.Text, p.X.Label.TextStyle.Font = "vertices, n", sans(11)
	p.X.Scale, p.X.Tick.Marker = plot.LogScale{}, plot.TickerFunc(logTicks)
	p.X.Tick.Label.Font, p.Y.Tick.Label.Font = sans(10), sans(10)
	p.Y.Tick.Label.XAlign = -1.1 // a gap before the tick
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{230}, color.Gray{230}
	p.Add(grid)
	return p
}

func addSeries(p *plot.Plot, i int, points plotter.XYs) (*plotter.Line, *plotter.Scatter, error) {
	line, marks, err := plotter.NewLinePoints(points)
	if err != nil {
		return nil, nil, err
	}
	colour, style := colours[i%len(colours)], i/len(colours)
	line.Color, line.Dashes, marks.Color, marks.Shape = colour, dashes[style], colour, shapes[style]
	p.Add(line, marks)
	return line, marks, nil
}

// A series is one line of each panel.
type series struct {
	label   string
	results []score.Result
}

func allSeries(r *score.Report) (all []series) {
	families := r.ByFamily()
	for i, name := range slices.Sorted(maps.Keys(families)) {
		if i < mostSeries {
			all = append(all, series{label(name), families[name]})
		} else {
			last := &all[mostSeries-1]
			last.label, last.results = fmt.Sprintf("%d others", i-mostSeries+2), append(last.results, families[name]...)
		}
	}
	return all
}

// label keeps the end of a long name, where files differ. It holds only what XML allows.
func label(name string) string {
	runes := slices.DeleteFunc([]rune(printable.Line(name)), func(r rune) bool { return !unicode.IsGraphic(r) })
	if len(runes) > longestLabel {
		return "..." + string(runes[len(runes)-longestLabel+3:])
	}
	return string(runes)
}

func points(results []score.Result) (ratios, times plotter.XYs) {
	for _, group := range bySize(results) {
		var n, ratio float64
		for _, r := range group {
			n, ratio = n+float64(r.N), ratio+r.Ratio()
		}
		count := float64(len(group))
		seconds, _ := score.Times(group)
		ratios = append(ratios, plotter.XY{X: n / count, Y: ratio / count})
		times = append(times, plotter.XY{X: n / count, Y: max(seconds, shortestTime)})
	}
	return ratios, times
}

// bySize cuts the results at each power of two, unless that leaves so few on one side that they would be noise.
func bySize(results []score.Result) (groups [][]score.Result) {
	rest := slices.SortedStableFunc(slices.Values(results), func(a, b score.Result) int { return a.N - b.N })
	enough := min(max(len(results)/8, 1), 30)
	for cut := enough; cut+enough <= len(rest); cut++ {
		if bits.Len(uint(rest[cut-1].N)) < bits.Len(uint(rest[cut].N)) {
			groups, rest, cut = append(groups, rest[:cut]), rest[cut:], enough-1
		}
	}
	return append(groups, rest)
}

// ratioTicks labels five to ten round ratios, down from 1.
func ratioTicks(low, _ float64) (ticks []plot.Tick) {
	hundredths := 1
	for _, step := range []int{2, 5, 10} {
		if (1-low)*100 > 10*float64(hundredths) {
			hundredths = step
		}
	}
	for at := 100; float64(at)/100 >= low; at -= hundredths {
		ticks = append(ticks, plot.Tick{Value: float64(at) / 100, Label: fmt.Sprintf("%.2f", float64(at)/100)})
	}
	return ticks
}

// roundValues lists 1, 2 and 5 times the powers of ten, from below low to above high.
func roundValues(low, high float64) (values []float64) {
	for power := int(math.Floor(math.Log10(low))) - 1; power <= int(math.Ceil(math.Log10(high)))+1; power++ {
		for _, digit := range []float64{1, 2, 5} {
			values = append(values, digit*math.Pow10(power))
		}
	}
	return values
}

// roundOut widens a range to round values that differ, so that it has two ticks at least.
func roundOut(low, high float64) (float64, float64) {
	values := roundValues(low, high)
	from, exact := slices.BinarySearch(values, low)
	if !exact {
		from--
	}
	to, _ := slices.BinarySearch(values, high)
	return values[from], values[max(to, from+1)]
}

// logTicks labels the round values of a short axis, and the powers of ten of a long one.
func logTicks(low, high float64) (ticks []plot.Tick) {
	for i, value := range roundValues(low, high) {
		if value < low || value > high {
			continue
		}
		tick := plot.Tick{Value: value}
		if i%3 == 0 || high/low <= 1000 {
			tick.Label = strconv.FormatFloat(value, 'f', -1, 32)
		}
		ticks = append(ticks, tick)
	}
	return ticks
}
