using System.Runtime.InteropServices;

namespace Sk68xx;

/// <summary>The loop of <see cref="PixelMap.Arrange"/>, tuned for the board. Its caller checks the lengths.</summary>
internal sealed unsafe class Scatter
{
    // Where each cell goes, in bytes. The loop has no branch for gaps: each lands on the last cell's pixel, which that
    // cell then overwrites, and those after it are left out.
    private readonly int[] _targets;

    public Scatter(int[] pixels)
    {
        int count = pixels.Length;
        while (count > 0 && pixels[count - 1] == PixelMap.Gap)
        {
            count--;
        }

        _targets = new int[count];
        for (int cell = 0; cell < count; cell++)
        {
            _targets[cell] = pixels[pixels[cell] == PixelMap.Gap ? count - 1 : cell] * sizeof(Rgbw);
        }
    }

    public void Apply(ReadOnlySpan<Rgbw> picture, Span<Rgbw> chain)
    {
        fixed (Rgbw* firstCell = &MemoryMarshal.GetReference(picture), firstPixel = &MemoryMarshal.GetReference(chain))
        fixed (int* first = _targets)
        {
            Apply((uint*)firstCell, first, first + _targets.Length, (byte*)firstPixel);
        }
    }

    // A colour moves as two words, because Mono copies a struct of 16-bit fields piece by piece.
    private static void Apply(uint* cell, int* target, int* end, byte* chain)
    {
        for (; target + 3 < end; target += 4, cell += 8)
        {
            uint* first = (uint*)(chain + target[0]);
            first[0] = cell[0];
            first[1] = cell[1];
            uint* second = (uint*)(chain + target[1]);
            second[0] = cell[2];
            second[1] = cell[3];
            uint* third = (uint*)(chain + target[2]);
            third[0] = cell[4];
            third[1] = cell[5];
            uint* fourth = (uint*)(chain + target[3]);
            fourth[0] = cell[6];
            fourth[1] = cell[7];
        }

        for (; target < end; target++, cell += 2)
        {
            uint* pixel = (uint*)(chain + *target);
            pixel[0] = cell[0];
            pixel[1] = cell[1];
        }
    }
}
