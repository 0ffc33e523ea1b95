using System.Runtime.CompilerServices;

namespace Sk68xx.Lighting;

/// <summary>Pixels that no frame reaches keep their colour. So the start after a strip is shortened blanks its old length once.</summary>
internal static class StripTail
{
    public static void BlankIfShortened(SavedDocument document, IStripOutput output, Strip strip, ILog log)
    {
        int? before = document.Load(saved => new StrongBox<int>(SavedFormat.ReadLength(saved)))?.Value;
        if (before == strip.PixelCount)
        {
            return;
        }

        try
        {
            if (before > strip.PixelCount)
            {
                using var oldLength = new Strip(output, strip.Plan, Math.Min(before.Value, strip.Plan.MaxPixels));
                oldLength.Show();
            }

            document.Save(SavedFormat.WriteLength(strip.PixelCount));
        }
        catch (Exception failure)
        {
            log.Warn(failure.Reason());
        }
    }
}
