using System.Runtime.InteropServices;

namespace Sk68xx;

/// <summary>
/// Turns data bytes into SPI bytes. Eight symbols of N bits are always N whole bytes, so each data byte is one row of
/// a table. Rows are copied as aligned 32-bit words, which is what the board's core does fastest.
/// </summary>
internal sealed unsafe class SymbolEncoder
{
    private readonly int _rowBytes;
    private readonly int _rowWords;
    private readonly int _resetBytes;

    // Where N is not a multiple of 4, a row can start at any byte of a word, and the table holds it at each of the four.
    private readonly uint[] _table;

    public SymbolEncoder(TimingPlan plan)
    {
        _rowBytes = plan.SymbolBits;
        _resetBytes = plan.ResetBytes;
        bool aligned = _rowBytes % 4 == 0;
        int shifts = aligned ? 1 : 4;
        _rowWords = aligned ? _rowBytes / 4 : ((_rowBytes + 3) / 4) + 1;
        _table = new uint[shifts * 256 * _rowWords];

        for (int row = 0; row < shifts * 256; row++)
        {
            Span<byte> bytes = MemoryMarshal.AsBytes(_table.AsSpan(row * _rowWords, _rowWords));
            DrawRow(plan, (byte)row, bytes[(row / 256)..]);
        }
    }

    /// <summary>A frame of all lows, with spare words at its end for the last row to run into.</summary>
    public static uint[] NewFrame(int frameBytes) => new uint[(frameBytes / 4) + 2];

    /// <summary>Writes the symbols between the frame's two resets, which stay as they are.</summary>
    public void Encode(byte[] data, uint[] frame)
    {
        if (_resetBytes + ((long)data.Length * _rowBytes) + 8 > frame.Length * 4L)
        {
            throw new ArgumentException("The frame is too short for the data.", nameof(frame));
        }

        fixed (byte* source = data)
        fixed (uint* table = _table, target = &frame[_resetBytes / 4])
        {
            if (_rowBytes == 4)
            {
                CopyWords(source, source + data.Length, table, target);
            }
            else if (_rowBytes % 4 == 0)
            {
                CopyRows(source, source + data.Length, table, target, _rowWords);
            }
            else
            {
                CopyShiftedRows(source, source + data.Length, table, target, _rowWords, _rowBytes);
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

    private static void CopyWords(byte* source, byte* end, uint* table, uint* target)
    {
        for (; source + 4 <= end; source += 4, target += 4)
        {
            target[0] = table[source[0]];
            target[1] = table[source[1]];
            target[2] = table[source[2]];
            target[3] = table[source[3]];
        }

        CopyRows(source, end, table, target, 1);
    }

    private static void CopyRows(byte* source, byte* end, uint* table, uint* target, int rowWords)
    {
        for (; source < end; source++)
        {
            uint* row = table + (*source * rowWords);
            for (uint* rowEnd = row + rowWords; row < rowEnd; row++, target++)
            {
                *target = *row;
            }
        }
    }

    private static void CopyShiftedRows(byte* source, byte* end, uint* table, uint* target, int rowWords, int rowBytes)
    {
        *target = 0;
        for (int position = 0; source < end; source++, position += rowBytes)
        {
            uint* row = table + ((((position & 3) << 8) + *source) * rowWords);
            uint* word = target + (position >> 2);

            // The first word is shared with the row before, whose own last word was padded with lows.
            word[0] |= row[0];
            for (int i = 1; i < rowWords; i++)
            {
                word[i] = row[i];
            }
        }
    }
}
