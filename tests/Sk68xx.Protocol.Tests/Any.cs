using CsCheck;

namespace Sk68xx.Tests;

/// <summary>Inputs for property tests.</summary>
internal static class Any
{
    public static Gen<Chip> Part { get; } = Gen.OneOfConst([.. Chip.All]);

    public static Gen<Rgbw> Color { get; } = Gen.Select(Gen.UShort, Gen.UShort, Gen.UShort, Gen.UShort, Rgbw.From16Bit);

    public static Gen<Rgbw> Color8 { get; } = Gen.Select(Gen.Byte, Gen.Byte, Gen.Byte, Gen.Byte, Rgbw.From8Bit);

    /// <summary>Checks the same cases on every run. CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(this Gen<T> gen, int cases, Action<T> assert)
    {
        var random = new PCG(stream: 1, seed: 6812);
        for (int i = 0; i < cases; i++)
        {
            assert(gen.Generate(random, null, out _));
        }
    }
}
