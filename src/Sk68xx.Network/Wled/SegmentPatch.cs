using Sk68xx.Lighting;

namespace Sk68xx.Network;

/// <summary>Applies a request's "seg" to a state.</summary>
internal sealed class SegmentPatch(LightState state, int pixelCount, Catalogs catalogs, Random random)
{
    // A deleted segment leaves a gap until the end, so that every id in a request means what the client last read.
    private readonly List<Segment?> _segments = [.. state.Segments];

    public LightState Apply(Field seg)
    {
        if (seg.Items is { } items)
        {
            for (int position = 0; position < items.Length; position++)
            {
                ApplyTo(IdOf(items[position], position), items[position]);
            }
        }
        else if (IdOf(seg, -1) is >= 0 and int id)
        {
            ApplyTo(id, seg);
        }
        else if (seg.IsGiven)
        {
            ApplyToSelected(seg);
        }

        Segment[] kept = [.. _segments.OfType<Segment>()];
        return kept.Length switch
        {
            // Before it sets new segments, wled-client deletes them all. A strip always has one.
            0 => state with { Segments = [state.Segments[0] with { Start = 0, Stop = pixelCount }] },
            <= LightState.MaxSegments => state with { Segments = kept },
            _ => throw HttpException.BadRequest($"There may be {LightState.MaxSegments} segments, but this would make {kept.Length}."),
        };
    }

    private static int IdOf(Field fields, int unnamed) => fields["id"].Number(-1, -1, byte.MaxValue) is >= 0 and int id ? id : unnamed;

    private void ApplyToSelected(Field fields)
    {
        for (int id = 0; id < state.Segments.Count; id++)
        {
            if (state.Segments[id].Selected || ReferenceEquals(state.Segments[id], state.MainSegment))
            {
                ApplyTo(id, fields);
            }
        }
    }

    private void ApplyTo(int id, Field fields)
    {
        if (id < _segments.Count)
        {
            _segments[id] = Patched(_segments[id] ?? new Segment(0, pixelCount), fields);
        }
        else if (fields["stop"].IsGiven || fields["len"].IsGiven)
        {
            _segments.Add(Patched(new Segment(0, pixelCount), fields));
        }
        else if (fields.IsGiven)
        {
            throw HttpException.BadRequest($"There is no segment {id}: use an id up to {state.Segments.Count - 1}, or give 'start' and 'stop' to add one.");
        }
    }

    /// <summary>Null if the segment is to be deleted.</summary>
    private Segment? Patched(Segment segment, Field fields)
    {
        int stop = fields["stop"].Number(segment.Stop, 0, pixelCount);
        if (stop == 0)
        {
            return null;
        }

        int start = fields["start"].Number(segment.Start, 0, pixelCount - 1);
        if (!fields["stop"].IsGiven && fields["len"].IsGiven)
        {
            stop = start + fields["len"].Number(0, 1, pixelCount - start);
        }

        return start < stop
            ? Colored(Styled(segment with { Start = start, Stop = stop }, fields), fields["col"])
            : throw HttpException.BadRequest($"A segment's 'stop' must be after its 'start', or 0 to delete it, but they would be {stop} and {start}.");
    }

    private Segment Styled(Segment segment, Field fields)
    {
        (bool on, byte brightness) = Dimmer.Read(fields, segment.On, segment.Brightness, random);
        return segment with
        {
            Name = fields["n"].Name(segment.Name),
            On = on,
            Brightness = brightness,
            Effect = Choice(fields["fx"], catalogs.Effects, segment.Effect),
            Speed = fields["sx"].Byte(segment.Speed, random),
            Intensity = fields["ix"].Byte(segment.Intensity, random),
            Palette = Choice(fields["pal"], catalogs.Palettes, segment.Palette),
            Selected = fields["sel"].Flag(segment.Selected),
            Reverse = fields["rev"].Flag(segment.Reverse),
            Mirror = fields["mi"].Flag(segment.Mirror),
        };
    }

    private Segment Colored(Segment segment, Field col)
    {
        if (col.Items is not { Length: <= 3 } slots)
        {
            return col.IsGiven ? throw col.Refusal("an array of up to three colours, as in [[255,160,0]]") : segment;
        }

        return segment with
        {
            Primary = slots.ElementAtOrDefault(0).Color(segment.Primary, random),
            Secondary = slots.ElementAtOrDefault(1).Color(segment.Secondary, random),
            Tertiary = slots.ElementAtOrDefault(2).Color(segment.Tertiary, random),
        };
    }

    private T Choice<T>(Field id, Catalog<T> catalog, T present)
        where T : class
    {
        return catalog[id.Level(catalog.IndexOf(present), catalog.Count - 1, random)];
    }
}
