namespace Sk68xx;

/// <summary>The encoder's inner loops. They copy table rows as aligned 32-bit words, the width of the board's core.</summary>
internal static unsafe class RowCopier
{
    public static void CopyWords(byte* source, byte* end, uint* table, uint* target)
    {
        for (; source + 4 <= end; source += 4, target += 4)
        {
            target[0] = table[source[0]];
            target[1] = table[source[1]];
            target[2] = table[source[2]];
            target[3] = table[source[3]];
        }

        for (; source < end; source++, target++)
        {
            *target = table[*source];
        }
    }

    public static void CopyChannel(byte* source, int count, uint* table, uint* target)
    {
        for (; count >= 4; count -= 4, source += 32, target += 12)
        {
            target[0] = table[source[0]];
            target[3] = table[source[8]];
            target[6] = table[source[16]];
            target[9] = table[source[24]];
        }

        for (; count > 0; count--, source += 8, target += 3)
        {
            *target = table[*source];
        }
    }

    public static void CopyWordPairs(byte* source, byte* end, uint* table, uint* target)
    {
        for (; source < end; source++, target += 2)
        {
            uint* row = table + (2 * *source);
            target[0] = row[0];
            target[1] = row[1];
        }
    }

    public static void CopyShiftedRows(byte* source, byte* end, uint* table, uint* target, int rowWords, int rowBytes)
    {
        *target = 0;
        for (int position = 0; source < end; source++, position += rowBytes)
        {
            uint* row = table + ((((position & 3) << 8) + *source) * rowWords);
            uint* word = target + (position >> 2);

            // The first word is shared with the row before.
            word[0] |= row[0];
            for (int left = rowWords; left > 1; left -= 4, word += 4, row += 4)
            {
                word[1] = row[1];
                word[2] = row[2];
                word[3] = row[3];
                word[4] = row[4];
            }
        }
    }
}
