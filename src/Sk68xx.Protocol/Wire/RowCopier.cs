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

    public static void CopyWordPairs(byte* source, byte* end, Pair* table, Pair* target)
    {
        for (; source + 2 <= end; source += 2, target += 2)
        {
            target[0] = table[(int)source[0]];
            target[1] = table[(int)source[1]];
        }

        if (source < end)
        {
            *target = table[(int)*source];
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
            *word |= *row;
            *(Quad*)(word + 1) = *(Quad*)(row + 1);
            for (int done = 5; done < rowWords; done += 4)
            {
                *(Quad*)(word + done) = *(Quad*)(row + done);
            }
        }
    }

    // Mono copies a struct with two instructions a word, and indexed words with four.
    public readonly struct Pair(uint first, uint second)
    {
        public readonly uint First = first, Second = second;
    }

    private readonly struct Quad(Pair first, Pair second)
    {
        public readonly Pair First = first, Second = second;
    }
}
