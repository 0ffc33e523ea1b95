using System.Xml.Linq;

namespace Sk68xx.Cli;

/// <summary>Draws a signal's first symbols as SVG, each over the two windows in which its high may end.</summary>
internal sealed class SymbolPicture
{
    private const int Columns = 8;
    private const int CellWidth = 120;
    private const int RowHeight = 124;
    private const int WaveHeight = 48;
    private const int Margin = 20;
    private const int Top = 96;
    private const string Ink = "#1f2328";
    private const string ZeroBand = "#cfe3ff";
    private const string OneBand = "#c9efd3";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly Findings _findings;
    private readonly ChipTiming _timing;
    private readonly double _cellNs;

    public SymbolPicture(Findings findings)
    {
        (_findings, _timing) = (findings, findings.Chip.Timing);
        _cellNs = Math.Max(_timing.MinSymbolNs, findings.Time(Rule.ShortSymbol)?.Tally.Typical ?? 0);
    }

    public XElement Draw()
    {
        List<Measurement> pulses = _findings.FirstPulses;
        int[] highs = [.. Enumerable.Range(0, pulses.Count).Where(IsHigh)];
        int width = (2 * Margin) + (Columns * CellWidth);
        int height = Top + ((highs.Length + Columns - 1) / Columns * RowHeight);
        string title = $"The first {highs.Length} symbols against {_findings.Chip}";
        return Element(
            "svg",
            [("viewBox", $"0 0 {width} {height}"), ("width", width), ("height", height), ("font-family", "sans-serif"), ("font-size", 13)],
            Element("title", [], title),
            Box(0, 0, width, height, "#ffffff"),
            Label(Margin, 28, $"{title}: {Terminal.Printable(_findings.Signal.Description)}", Ink, "bold"),
            Legend(),
            highs.Select((pulse, place) => Symbol(place, pulses[pulse], pulse + 1 < pulses.Count && !IsHigh(pulse + 1) ? pulses[pulse + 1] : null)));

        bool IsHigh(int pulse) => pulses[pulse].Rule is Rule.ZeroHigh or Rule.OneHigh;
    }

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object?[] content)
    {
        return new XElement(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), content);
    }

    private static XElement Box(double x, double y, double width, double height, string fill)
    {
        return Element("rect", [("x", x), ("y", y), ("width", width), ("height", height), ("fill", fill)]);
    }

    private static XElement Label(double x, double y, string text, string fill, string weight = "normal")
    {
        return Element("text", [("x", x), ("y", y), ("fill", fill), ("font-weight", weight)], text);
    }

    // The mark repeats the colour, for those who cannot tell the colours apart.
    private static XElement Judged(double x, double y, string text, Verdict verdict)
    {
        return verdict switch
        {
            Verdict.Inside => Label(x, y, text, Ink),
            Verdict.Uncertain => Label(x, y, $"{text} ?", "#9a6700"),
            _ => Label(x, y, $"{text} ×", "#cf222e", "bold"),
        };
    }

    private XElement[] Legend()
    {
        return
        [
            Box(Margin, 42, 14, 14, ZeroBand),
            Label(Margin + 20, 54, $"A zero must fall here: {_timing.ZeroHigh}", Ink),
            Box(Margin + 280, 42, 14, 14, OneBand),
            Label(Margin + 300, 54, $"A one must fall here: {_timing.OneHigh}", Ink),
            Judged(Margin + 600, 54, "uncertain at this sample rate", Verdict.Uncertain),
            Judged(Margin + 840, 54, "wrong", Verdict.Outside),
        ];
    }

    /// <summary>Every symbol starts a cell of its own, so that its windows line up with those above and below.</summary>
    private XElement Symbol(int place, Measurement high, Measurement? low)
    {
        return Element(
            "g",
            [("transform", $"translate({Margin + (place % Columns * CellWidth)} {Top + (place / Columns * RowHeight)})")],
            Band(_timing.ZeroHigh, ZeroBand),
            Band(_timing.OneHigh, OneBand),
            Element("path", [("d", $"M0 {WaveHeight}V0H{X(high.Ns)}V{WaveHeight}H{CellWidth}"), ("fill", "none"), ("stroke", Ink), ("stroke-width", 2)]),
            Label(2, -8, high.Rule == Rule.OneHigh ? "1" : "0", Ink, "bold"),
            Judged(2, WaveHeight + 20, $"high {Duration.Of(high.Ns)}", high.Verdict),
            low is { } known ? Judged(2, WaveHeight + 36, $"low {Duration.Of(known.Ns)}", known.Verdict) : null);
    }

    private XElement Band(TimeWindow window, string fill) => Box(X(window.MinNs), -4, Math.Round(X(window.MaxNs) - X(window.MinNs), 1), WaveHeight + 8, fill);

    private double X(double ns) => Math.Round(Math.Min(CellWidth - 4, ns / _cellNs * CellWidth), 1);
}
