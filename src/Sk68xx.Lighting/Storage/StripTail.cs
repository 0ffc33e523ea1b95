using Newtonsoft.Json.Linq;

namespace Sk68xx.Lighting;

/// <summary>Pixels that no frame reaches keep their colour. So the start after a strip is shortened blanks its old length once.</summary>
internal static class StripTail
{
    private const string Document = "strip";

    public static void BlankIfShortened(SavedFolder folder, IStripOutput output, Strip strip, ILog log)
    {
        int before = 0;
        folder.Newest([Document], 0, (_, saved) => before = saved.Number("pixels", 1, ushort.MaxValue));
        if (before != strip.PixelCount)
        {
            Change(folder, output, strip, before, log);
        }
    }

    private static void Change(SavedFolder folder, IStripOutput output, Strip strip, int before, ILog log)
    {
        try
        {
            if (before > strip.PixelCount)
            {
                using var oldLength = new Strip(output, strip.Plan, Math.Min(before, strip.Plan.MaxPixels));
                oldLength.Show();
            }

            folder.Save(Document, new JObject { ["pixels"] = strip.PixelCount });
        }
        catch (Exception failure)
        {
            log.Warn(failure.Reason());
        }
    }
}
