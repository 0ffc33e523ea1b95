using System.Runtime.InteropServices;

namespace Sk68xx;

/// <summary>
/// Turns data bytes into SPI bytes. Eight symbols of N bits are always N whole bytes, so each data byte is one row of
/// a table.
/// </summary>
internal sealed unsafe class SymbolEncoder
{
    // The most that a padded row runs past its own end.
    private const int SpareBytes = 20;

    private readonly int _rowBytes;
    private readonly int _rowWords;
    private readonly int _resetBytes;
    private readonly int[] _slots;

    // Unless N is 4 or 8, the table holds each row starting at each byte of a word, padded with lows to 1 + 4k words.
    private readonly uint[] _table;

    public SymbolEncoder(TimingPlan plan)
    {
        _rowBytes = plan.SymbolBits;
        _resetBytes = plan.ResetBytes;
        _slots = plan.Chip.Format.Slots();
        TakesPixels = plan.SymbolBits == 4 && plan.Chip.Format.BitsPerPixel == 24;
        bool wholeWords = _rowBytes is 4 or 8;
        int shifts = wholeWords ? 1 : 4;
        _rowWords = wholeWords ? _rowBytes / 4 : 1 + (4 * ((_rowBytes + 15) / 16));
        _table = new uint[shifts * 256 * _rowWords];

        for (int row = 0; row < shifts * 256; row++)
        {
            Span<byte> bytes = MemoryMarshal.AsBytes(_table.AsSpan(row * _rowWords, _rowWords));
            DrawRow(plan, (byte)row, bytes[(row / 256)..]);
        }
    }

    /// <summary>Whether pixels of whole 8-bit steps can be encoded where they lie.</summary>
    public bool TakesPixels { get; }

    /// <summary>A frame of all lows, with spare words at its end for the last row to run into.</summary>
    public static uint[] NewFrame(int frameBytes) => new uint[((frameBytes + SpareBytes) / 4) + 1];

    /// <summary>Writes the symbols between the frame's two resets, which stay as they are.</summary>
    public void Encode(byte[] data, uint[] frame)
    {
        fixed (byte* source = data)
        fixed (uint* table = _table, target = Symbols(frame, data.Length))
        {
            if (_rowBytes == 4)
            {
                RowCopier.CopyWords(source, source + data.Length, table, target);
            }
            else if (_rowBytes == 8)
            {
                RowCopier.CopyWordPairs(source, source + data.Length, (RowCopier.Pair*)table, (RowCopier.Pair*)target);
            }
            else
            {
                RowCopier.CopyShiftedRows(source, source + data.Length, table, target, _rowWords, _rowBytes);
            }
        }
    }

    /// <summary>The same for pixels whose channels hold their step in both bytes. Only if <see cref="TakesPixels"/>.</summary>
    public void Encode(Rgbw[] pixels, uint[] frame)
    {
        fixed (Rgbw* source = pixels)
        fixed (uint* table = _table, target = Symbols(frame, 3 * pixels.Length))
        {
            for (int channel = 0; channel < 3; channel++)
            {
                RowCopier.CopyChannel((byte*)source + (2 * channel), pixels.Length, table, target + _slots[channel]);
            }
        }
    }

    private static void DrawRow(TimingPlan plan, byte value, Span<byte> row)
    {
        for (int symbol = 0; symbol < 8; symbol++)
        {
            int start = symbol * plan.SymbolBits;
            int highBits = (value & (0x80 >> symbol)) != 0 ? plan.OneHighBits : plan.ZeroHighBits;
            for (int bit = start; bit < start + highBits; bit++)
            {
                row[bit / 8] |= (byte)(0x80 >> (bit % 8));
            }
        }
    }

    // Slicing checks, once, that the pointers cannot leave the frame.
    private Span<uint> Symbols(uint[] frame, int dataBytes) => frame.AsSpan(_resetBytes / 4, ((dataBytes * _rowBytes) + SpareBytes) / 4);
}
