namespace ResultantGen.Paths.Tests;

/// <summary>That each way around the exact intersection of two segments gives its answer, and is often taken.</summary>
public class ShortcutTests
{
    private static readonly Gen<Point2> s_step = Gen.Select(Gen.Int[-2, 2], Gen.Int[-2, 2], (x, y) => new Point2(x, y));

    private static readonly Gen<Segment2> s_curve = Gen.Select(Gen.Int[0, 3], s_step, s_step, s_step, (kind, b, c, d) =>
            kind switch
            {
                0 => new Segment2(default, d),
                1 => new(default, b, b + d),
                _ => new(default, b, b + c, b + c + d),
            }
        )
        .Where(curve => curve.Kind == SegmentKind.Line ? !curve.IsPoint : !curve.IsStraight);

    /// <summary>A place in the plane that keeps the grid's zeros, or breaks them, at an ordinary scale or an extreme one.</summary>
    private static readonly Gen<Affine2> s_frame = Gen.Select(
        Property.Among(0, 0, 0.3),
        Property.Among(0, 5.1),
        Property.Among(1, 1, 1, 1, 1, 1, 1e-155, 1e140),
        (angle, x, scale) => Affine2.Scaling(scale, scale) * Affine2.Translation(new(x, -x)) * Affine2.Rotation(angle)
    );

    private static readonly Gen<Point2> s_nudge = Gen.Select(
        s_step,
        Property.Among(4e-16, 1e-15, 1e-12, 1e-9),
        (step, size) => size * step
    );

    [Fact]
    public void NearEndsGiveTheExactHits()
    {
        (int settled, int found) = (0, 0);
        Gen.Select(s_curve, s_curve, s_nudge, s_frame, Gen.Int[0, 3])
            .Holds(3000, pair =>
            {
                (Segment2 a, Segment2 b, Point2 nudge, Affine2 frame, int turned) = pair;
                (a, b) = (Place(a, frame, default), Place(b, frame, nudge));
                (a, b) = (turned % 2 == 0 ? a : a.Reversed, turned < 2 ? b : b.Reversed);
                (a, b) = a.Kind >= b.Kind ? (a, b) : (b, a);
                var hits = new CurveHit[Segment2.MaxHits];
                int count = NearEnds.Intersect(a, b, Size(a, b), hits);
                if (count < 0)
                    return;
                (settled, found) = (settled + 1, found + count);
                CurveHit[] exact = Hits(a, b);
                Assert.Equal(exact.Length, count);
                foreach (CurveHit hit in exact)
                    Assert.Contains(hits[..count], near =>
                        (near.Kind, near.Crossing) == (hit.Kind, hit.Crossing)
                        && near is { S: > 0 and < 1, T: > 0 and < 1 }
                        && Math.Max(Math.Abs(near.S - hit.S), Math.Abs(near.T - hit.T)) < 1e-15
                    );
            });
        Assert.True(settled > 600 && found > 50, $"{settled} settled with {found} hits");
    }

    [Fact]
    public void CopiesThatAreProvedApartDoNotMeet()
    {
        int proved = 0;
        Gen.Select(s_curve, s_nudge, s_frame, Gen.Bool)
            .Holds(2000, pair =>
            {
                (Segment2 a, Segment2 b) = (
                    Place(pair.Item1, pair.Item3, default),
                    Place(pair.Item1, pair.Item3, pair.Item2)
                );
                b = pair.Item4 ? b : b.Reversed;
                if (!Apartness.AreOffset(a, b) && !Apartness.IsBeside(a, b, Size(a, b)))
                    return;
                proved++;
                Assert.Empty(Hits(a, b));
            });
        Assert.InRange(proved, 300, int.MaxValue);
    }

    [Fact]
    public void CurvesThatAreProvedApartMeetAtMostAtTheirJoint()
    {
        (int joined, int apart) = (0, 0);
        Gen.Select(s_curve, s_curve, s_step, s_frame)
            .Holds(3000, pair =>
            {
                (Segment2 a, Segment2 b) = (
                    Place(pair.Item1, pair.Item4, default),
                    Place(pair.Item2, pair.Item4, default)
                );
                if (Apartness.OnlyJoin(a.Reversed, b))
                {
                    joined++;
                    Assert.Equal([(0.0, 0.0, 0.0)], Hits(a, b).Select(hit => (hit.S, hit.T, hit.SEnd)));
                }
                b = Place(pair.Item2, pair.Item4, pair.Item3);
                if (Apartness.IsBeside(a, b, Size(a, b)))
                {
                    apart++;
                    Assert.Empty(Hits(a, b));
                }
            });
        Assert.True(joined > 600 && apart > 300, $"{joined} joined and {apart} apart");
    }

    private static Segment2 Place(Segment2 curve, Affine2 frame, Point2 move)
    {
        Point2[] p =
        [
            .. new[] { curve.Start, curve.Control1, curve.Control2, curve.End }.Select(point =>
                frame.Apply(point + move)
            ),
        ];
        return curve.Kind switch
        {
            SegmentKind.Line => new(p[0], p[3]),
            SegmentKind.Quadratic => new(p[0], p[1], p[3]),
            _ => new(p[0], p[1], p[2], p[3]),
        };
    }

    private static double Size(Segment2 a, Segment2 b) => Box.Around(a).Size + Box.Around(b).Size;

    private static CurveHit[] Hits(Segment2 a, Segment2 b)
    {
        var hits = new CurveHit[Segment2.MaxHits];
        return hits[..(a.Kind >= b.Kind ? a.Intersect(b, hits, 0) : b.Intersect(a, hits, 0))];
    }
}
