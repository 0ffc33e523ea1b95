namespace Sk68xx;

/// <summary>
/// Dims a whole frame by one factor until it is within a budget. It judges the very bytes that will be sent, so no
/// rounding, dithering or white extraction can carry a frame over.
/// </summary>
internal static class PowerLimiter
{
    // Aiming just under the budget leaves room for rounding, so that one try usually does.
    private const double Aim = 0.99;
    private const double CloseEnough = 0.97;
    private const int ProportionalTries = 2;

    /// <summary>Leaves the quantizer holding a frame whose load is at most <paramref name="allowed"/>.</summary>
    public static (long Load, double Scale) Fit(Quantizer quantizer, long allowed)
    {
        double fits = 0;
        double fails = 1;
        bool expectedToFit = quantizer.ExpectedLoad <= allowed;
        double scale = expectedToFit ? 1 : Aim * allowed / quantizer.ExpectedLoad;

        for (int tries = 0; ; tries++)
        {
            long load = quantizer.Quantize(scale);
            if (load > allowed)
            {
                fails = scale;
            }
            else if (scale == 1 || load >= CloseEnough * allowed)
            {
                return (load, scale);
            }
            else
            {
                fits = scale;
            }

            // The budget falls between two 8-bit steps: take the lower.
            if (fails - fits <= fails / 256 || fails < 1e-9)
            {
                return (fits == scale ? load : quantizer.Quantize(fits), fits);
            }

            double proportional = scale * Aim * allowed / load;
            scale = tries < ProportionalTries && proportional > fits && proportional < fails ? proportional : (fits + fails) / 2;
        }
    }
}
