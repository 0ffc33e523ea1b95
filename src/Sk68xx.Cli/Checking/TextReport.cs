using static Sk68xx.Simulator.Terminal;

namespace Sk68xx.Cli;

/// <summary>The findings, for a person.</summary>
internal sealed class TextReport(Terminal terminal, Findings findings)
{
    private const int PixelsShown = 8;

    // Coarser than this, a zero of 333 ns and a one of 667 ns can measure the same.
    private const double CoarsestSampleNs = 166;

    public void Write()
    {
        terminal.Info($"{findings.Signal.Description}, against {findings.Chip}");
        terminal.WriteTable(["Time", "Least", "Typical", "Most", "Datasheet", "Verdict"], findings.Times.Select(Row));
        WriteFrames();
        WriteViolations();
        terminal.Info("");
        terminal.Info(Conclusion());
    }

    private static string[] Row(MeasuredTime time)
    {
        string verdict = time switch
        {
            { Outside: > 0 } => $"{Share(time.Outside)} wrong",
            { Uncertain: > 0 } => $"{Share(time.Uncertain)} uncertain",
            _ => "ok",
        };
        return [time.Name, Duration.Of(time.Tally.Least), Duration.Of(time.Tally.Typical), Duration.Of(time.Tally.Most), time.Allowed, verdict];

        string Share(long count) => count == time.Tally.Count ? "all" : $"{Math.Clamp(100 * count / time.Tally.Count, 1, 99)}%";
    }

    private void WriteFrames()
    {
        PixelFormat format = findings.Chip.Format;
        if (findings.FirstFrame is { } first)
        {
            (long fewest, long most) = (findings.FewestBits / format.BitsPerPixel, findings.MostBits / format.BitsPerPixel);
            string range = fewest == most ? "" : $"{fewest} to ";
            string rate = findings.FramesPerSecond is { } perSecond && !findings.Signal.IsRaw ? $", {perSecond:0.#} a second" : "";
            string colours = string.Join(' ', first.Pixels.Take(PixelsShown).Select(pixel => pixel.ToHex(format)));
            terminal.Info($"{Counted(findings.FrameCount, "frame")} of {range}{Counted(most, "pixel")}{rate}.");
            terminal.Info($"Frame 0: {colours}{(first.Pixels.Count > PixelsShown ? " …" : "")}{(first.Gain is { } gain ? $", gain {gain}" : "")}");
        }
        else
        {
            terminal.Info("No whole frame, so only pulses were judged. Capture for longer, and from before a frame begins.");
        }

        foreach (PartialFrame partial in findings.PartialFrames)
        {
            string edge = partial.CutAtStart ? (partial.CutAtEnd ? "starts and ends" : "starts") : "ends";
            terminal.Info($"The capture {edge} inside a frame, which is normal: {Counted(partial.Bits, "bit")} set aside.");
        }

        if (findings.ShortLastLowNs is { } lowNs)
        {
            terminal.Info($"The bytes end with a low of {Duration.Of(lowNs)}, which is no reset: the sender must pause before its next write.");
        }
    }

    private void WriteViolations()
    {
        foreach (IGrouping<string, Violation> alike in findings.Violations.All.GroupBy(violation => Diagnosis.Cause(violation.Rule, findings)))
        {
            terminal.Info("");
            foreach (Violation violation in alike)
            {
                string place = findings.FirstPlace(violation.Rule) is { } first ? $" (frame {first.Frame}, pixel {first.Pixel})" : "";
                terminal.Info($"{violation.Rule}: {Diagnosis.Problem(violation.Rule, findings)}.");
                terminal.Info($"  {Counted(violation.Count, "time")}, first at {Duration.Moment(violation.FirstAtNs)}{place}");
            }

            terminal.Info($"Likely cause: {alike.Key}");
        }
    }

    private string Conclusion()
    {
        double sampleNs = findings.Signal.SampleNs;
        string conclusion = findings.Verdict switch
        {
            Verdict.Outside => $"Out of spec for {findings.Chip}: {Counted(findings.Violations.All.Count, "rule")} broken.",
            Verdict.Uncertain => $"No rule of {findings.Chip} is broken. The uncertain times are within a sample of a limit: a faster capture would settle them.",
            _ => $"In spec for {findings.Chip}.",
        };
        return sampleNs > CoarsestSampleNs ? $"{conclusion} At {Hertz.OfPeriod(sampleNs)} even the colours may be misread: capture at 24 MHz or more." : conclusion;
    }
}
