using System.IO.Compression;
using System.Text;

namespace Sk68xx.Cli.Tests;

/// <summary>A waveform drawn by hand, and the files in which an analyser would save it. By default it is SK6812's ideal.</summary>
internal sealed class Wave(double zeroHighNs = 300, double oneHighNs = 900, double symbolNs = 1250)
{
    private readonly List<(double AtNs, bool High)> _edges = [];
    private double _endNs;

    /// <summary>Two frames between resets. On a GRB part they are 123456 ff0000, and then 000000 0000a5.</summary>
    public Wave TwoFrames(double resetNs = 300_000) => Reset().Bits("341256 00ff00").Low(resetNs).Bits("000000 0000a5").Reset();

    public Wave Reset() => Low(300_000);

    public Wave Low(double ns) => Hold(false, ns);

    public Wave High(double ns) => Hold(true, ns);

    /// <summary>Sends bytes, in the order of the wire.</summary>
    public Wave Bits(string hex)
    {
        foreach (char bit in Convert.FromHexString(hex.Replace(" ", "")).SelectMany(value => $"{value:b8}"))
        {
            double highNs = bit == '1' ? oneHighNs : zeroHighNs;
            High(highNs).Low(symbolNs - highNs);
        }

        return this;
    }

    /// <summary>A byte for each sample, with the line in bit 0.</summary>
    public byte[] Samples(double rateHz)
    {
        byte[] samples = new byte[SampleAfter(_endNs, rateHz)];
        foreach ((double atNs, bool high) in _edges)
        {
            samples.AsSpan(SampleAfter(atNs, rateHz)).Fill(high ? (byte)1 : (byte)0);
        }

        return samples;
    }

    /// <summary>Eight samples to a byte, the first in bit 0.</summary>
    public byte[] ToBits(double rateHz) => [.. Samples(rateHz).Chunk(8).Select(eight => (byte)eight.Select((level, bit) => level << bit).Sum())];

    /// <summary>A row for each change that an analyser at this rate would see, and one for the end.</summary>
    public IEnumerable<(decimal Seconds, int Level)> Changes(double rateHz)
    {
        return _edges.Append((AtNs: _endNs, _edges[^1].High)).Select(edge => (SampleAfter(edge.AtNs, rateHz) / (decimal)rateHz, edge.High ? 1 : 0));
    }

    public string ToVcd()
    {
        IEnumerable<string> changes = _edges.Select(edge => $"#{edge.AtNs:0} {(edge.High ? 1 : 0)}!\n");
        return $"$timescale 1 ns $end $var wire 1 ! DIN $end $enddefinitions $end\n{string.Concat(changes)}#{_endNs:0}\n";
    }

    public byte[] ToSigrok(int megahertz) => Zip(Metadata($"samplerate={megahertz} MHz\nunitsize=1\nprobe1=D0"), ("logic-1-1", Samples(megahertz * 1e6)));

    public static (string Name, byte[] Content) Metadata(string lines) => ("metadata", Encoding.UTF8.GetBytes($"[device 1]\ncapturefile=logic-1\n{lines}\n"));

    /// <summary>DSView's settings, at 100 MHz.</summary>
    public static (string Name, byte[] Content) Header(string lines) => ("header", Encoding.UTF8.GetBytes($"[header]\nsamplerate = 100 MHz\n{lines}\n"));

    public static byte[] Zip(params (string Name, byte[] Content)[] entries)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in entries)
            {
                using Stream entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(content);
            }
        }

        return file.ToArray();
    }

    private static int SampleAfter(double ns, double rateHz) => (int)Math.Ceiling(ns * rateHz / 1e9);

    private Wave Hold(bool high, double ns)
    {
        if (_edges is [] || _edges[^1].High != high)
        {
            _edges.Add((_endNs, high));
        }

        _endNs += ns;
        return this;
    }
}
