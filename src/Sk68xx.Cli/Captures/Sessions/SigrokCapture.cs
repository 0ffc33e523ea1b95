using System.Globalization;
using System.IO.Compression;
using System.Numerics;

namespace Sk68xx.Cli;

/// <summary>A sigrok or PulseView session (.sr): an INI file named "metadata", and samples of a bit for each channel.</summary>
internal sealed class SigrokCapture : Capture
{
    private const int WidestSample = 64;

    private readonly Stream _file;
    private readonly string _samplesName;
    private readonly int _sampleBytes;
    private readonly int[] _channelOfBit;

    public SigrokCapture(Stream file, ILookup<string, string> metadata, double? sampleRateHz)
    {
        _file = file;
        _samplesName = Value("capturefile") ?? throw new InvalidDataException("has no logic channels. Capture the data line on a digital input.");
        _sampleBytes = int.TryParse(Value("unitsize"), out int size) && size is >= 1 and <= WidestSample
            ? size
            : throw CheckedZip.Damaged($"its unitsize is '{Value("unitsize")}', not 1 to {WidestSample}");
        TickNs = SessionFile.SampleNs(metadata, sampleRateHz);

        int[] namedBits = [.. Enumerable.Range(0, _sampleBytes * 8).Where(bit => Name(bit) is not null)];
        Channels = [.. namedBits.Select(bit => Name(bit)!)];
        _channelOfBit = [.. Enumerable.Range(0, _sampleBytes * 8).Select(bit => Array.IndexOf(namedBits, bit))];

        string? Value(string key) => metadata[key].FirstOrDefault();

        string? Name(int bit) => Value($"probe{bit + 1}");
    }

    public override IReadOnlyList<string> Channels { get; }

    public override double TickNs { get; }

    public override double? SampleNs => TickNs;

    public override long Read(LevelHandler onLevel)
    {
        using ZipArchive archive = CheckedZip.Open(_file);

        // Each block is read in behind the last sample of the one before.
        byte[] buffer = new byte[_sampleBytes + (1 << 16)];
        long offset = 0;
        foreach (int count in Chunks(archive).SelectMany(chunk => CheckedZip.ReadBlocks(chunk, buffer.AsMemory(_sampleBytes))))
        {
            FindEdges(buffer.AsSpan(0, count), buffer.AsSpan(_sampleBytes, count), offset, onLevel);
            buffer.AsSpan(count, _sampleBytes).CopyTo(buffer);
            offset += count;
        }

        return offset / _sampleBytes;
    }

    /// <summary>Old sessions keep their samples in one entry, and newer ones in entries numbered from 1.</summary>
    private ZipArchiveEntry[] Chunks(ZipArchive archive)
    {
        string prefix = _samplesName + "-";
        int count = Math.Max(1, archive.Entries.Count(entry => entry.FullName.StartsWith(prefix, StringComparison.Ordinal)));
        ZipArchiveEntry[] chunks = archive.GetEntry(_samplesName) is { } only
            ? [only]
            : [.. Enumerable.Range(1, count).Select(number => SessionFile.Samples(archive, prefix + number.ToString(CultureInfo.InvariantCulture)))];
        SessionFile.LimitSize(chunks);
        return chunks;
    }

    // Comparing the samples with themselves, one sample earlier, skips a steady line at the speed of memory.
    private void FindEdges(ReadOnlySpan<byte> before, ReadOnlySpan<byte> now, long offset, LevelHandler onLevel)
    {
        for (int i = now.CommonPrefixLength(before); i < now.Length; i += 1 + now[(i + 1)..].CommonPrefixLength(before[(i + 1)..]))
        {
            (long sample, long byteInSample) = Math.DivRem(offset + i, _sampleBytes);
            for (int changed = now[i] ^ before[i]; changed != 0; changed &= changed - 1)
            {
                int bit = BitOperations.TrailingZeroCount(changed);
                if (_channelOfBit[(byteInSample * 8) + bit] is var channel and >= 0)
                {
                    onLevel(channel, sample, (now[i] & (1 << bit)) != 0);
                }
            }
        }
    }
}
