using Newtonsoft.Json.Linq;
using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>Makes our segments of the "seg" of one of WLED's presets, and adds to <paramref name="changes"/> what differs.</summary>
internal sealed class WledSegments(PictureSize picture, Catalogs catalogs, List<string> changes)
{
    /// <summary>Gives the segments where they lay, the cells of a picture that holds them, which may be larger than ours, and what was not saved.</summary>
    /// <exception cref="HttpException">One of them is amiss.</exception>
    public (int Cells, Segment[] Segments, PresetOmits Omits) Read(JToken? seg, int mainId)
    {
        JToken[] items = seg is JArray list ? [.. list] : seg is null ? [] : [seg];

        // WLED fills the list up with segments that are only {"stop":0}.
        JObject[] used = [.. items.Where(item => !new Field(item).Deletes()).OfType<JObject>().Where(item => item.Count > 0)];
        if (used.Length > LightState.MaxSegments)
        {
            changes.Add($"Only the first {LightState.MaxSegments} segments are kept");
            used = used[..LightState.MaxSegments];
        }

        Field[] fields = [.. used.Select(item => new Field(item))];
        PictureSize theirs = Holding(fields);
        Segment[] segments = used.Length > 0 ? [.. used.Select(item => Convert(item, theirs))] : [new Segment(0, theirs.Cells)];
        if (!segments.All(segment => segment.LiesIn(picture)))
        {
            changes.Add($"Segments that do not lie within this light's {picture.Cells} pixels are fitted to them");
        }

        if (mainId > 0 && Array.FindIndex(fields, item => item["id"].Quantity == mainId) is >= 0 and int main)
        {
            segments[main] = segments[main] with { IsMain = true };
        }

        if (!fields.All(item => item["col"].IsGiven))
        {
            changes.Add("It left the colours alone, and now sets the usual ones");
        }

        return (theirs.Cells, segments, used.Length == 0 ? PresetOmits.Segments : fields.Any(item => item.GivesBounds()) ? PresetOmits.None : PresetOmits.Bounds);
    }

    private PictureSize Holding(Field[] segments)
    {
        int width = segments.Select(fields => fields["stop"].Number(0, 0, ushort.MaxValue)).Append(1).Max();
        int height = segments.Select(fields => fields["stopY"].Number(0, 0, StripReader.MaxPixels)).Append(0).Max();
        PictureSize theirs = height == 0 ? PictureSize.OfStrip(Math.Max(width, picture.Cells))
            : picture.IsMatrix ? PictureSize.OfMatrix(Math.Max(width, picture.Width), Math.Max(height, picture.Height))
            : PictureSize.OfMatrix(width, height);
        return theirs.Cells <= ushort.MaxValue ? theirs : throw HttpException.BadRequest($"its segments span more than {ushort.MaxValue} pixels");
    }

    private Segment Convert(JObject item, PictureSize theirs)
    {
        // Detached, so that what is ignored goes by its bare key.
        var own = (JObject)item.DeepClone();
        own.Remove("id");
        own.CutName("n", LightState.MaxNameLength, changes);
        Translate(own, "fx", "effect", WledLooks.Effect, catalogs.Effects);
        Translate(own, "pal", "palette", WledLooks.Palette, catalogs.Palettes);

        var fields = Field.Watched(own);
        Segment segment = new SegmentPatch(new LightState([new Segment(0, theirs.Cells)]), theirs, catalogs, new Random(0)).Apply(fields).Segments[0];
        changes.AddRange(WledKeys.Dropped(own, fields));
        return segment;
    }

    private void Translate<T>(JObject segment, string key, string kind, Func<int, string?> nearest, Catalog<T> catalog)
        where T : class
    {
        // Their first is Solid or Default, as ours is.
        if (new Field(segment)[key].Number(0, 0, byte.MaxValue) is > 0 and int id)
        {
            T? ours = nearest(id) is { } name ? catalog.Find(name) : null;
            segment[key] = catalog.IdOf(ours ?? catalog[0]);
            changes.Add(ours is null ? $"WLED's {kind} {id} has nothing like it here, and became {catalog[0]}" : $"WLED's {kind} {id} became the nearest, {ours}");
        }
    }
}
