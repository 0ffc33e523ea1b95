using System.Globalization;
using System.Text;

namespace Sk68xx.Cli;

internal static class VcdWriter
{
    /// <summary>The waveform to the nearest nanosecond. PulseView makes a sample of each unit, so a finer one would swamp it.</summary>
    public static string ToText(SpiCapture bytes)
    {
        var text = new StringBuilder($"""
            $version sk68xx $end
            $timescale 1 ns $end
            $scope module sk68xx $end
            $var wire 1 ! {bytes.Channels[0]} $end
            $upscope $end
            $enddefinitions $end
            #0
            0!

            """);
        long end = bytes.Read((_, tick, high) => At(tick).Append(high ? "1!\n" : "0!\n"));
        return At(end).ToString();

        StringBuilder At(long tick) => text.Append(CultureInfo.InvariantCulture, $"#{tick * bytes.TickNs:0}\n");
    }
}
