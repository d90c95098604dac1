using System.Globalization;

namespace ResultantGen.Paths.Tests;

public class TextTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData(" \t\r\n\f", "")]
    [InlineData("M1 2 M3 4 z", "")]
    [InlineData("m1 2 3 4 5 6z", "M1 2L4 6L9 12Z")]
    [InlineData("M1,2 3,4,5 , 6", "M1 2L3 4L5 6")]
    [InlineData("M0 0h2v3H1 0V1", "M0 0L2 0L2 3L1 3L0 3L0 1")]
    [InlineData("M.5.5-1-.25+1e1-2E-1 3. 4.e+0", "M0.5 0.5L-1 -0.25L10 -0.2L3 4")]
    [InlineData("M1 1l1 0 0 1zl-1 0 0-1Zm1 0 1 0", "M1 1L2 1L2 2ZM1 1L0 1L0 0ZM2 1L3 1")]
    [InlineData("M0 0L1 0L1 0L1 1L0 0Z", "M0 0L1 0L1 1Z")]
    [InlineData("M0 0c0 1 1 2 2 2s2-1 2-2 1-1 2 0", "M0 0C0 1 1 2 2 2C3 2 4 1 4 0C4 -1 5 -1 6 0")]
    [InlineData("M0 0q1 1 2 0t2 0T6 0", "M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0")]
    [InlineData("M0 0Q1 1 2 0S3 1 4 0T5 1", "M0 0Q1 1 2 0C2 0 3 1 4 0Q4 0 5 1")]
    [InlineData("M0 0C0 1 1 1 1 0ZS1 2 3 4", "M0 0C0 1 1 1 1 0ZM0 0C0 0 1 2 3 4")]
    [InlineData("M0 0a5 5 0 015 5", "M0 0A5 5 0 0 1 5 5")]
    [InlineData("M0 0A-5-5,0,1,0,10,0", "M0 0A5 5 0 0 0 5 5A5 5 0 0 0 10 0")]
    [InlineData("M0 0A1 1 0 0 1 10 0", "M0 0A5 5 0 0 1 5 -5A5 5 0 0 1 10 0")]
    [InlineData("M0 0A0 5 0 0 1 1 1A5 5 0 1 1 1 1", "M0 0L1 1")]
    [InlineData("M-0 1e-400L1e150 5e-324", "M0 0L1E+150 5E-324")]
    public void TheGrammarIsReadAndWrittenInAbsoluteCommands(string data, string expected) =>
        Assert.Equal(expected, Path2.Parse(data).ToString());

    [Theory]
    [InlineData("L1 1", "Expected the command M or m at position 0 of the path data, but found 'L'.")]
    [InlineData("M0 0L", "Expected a number at position 5 of the path data, but found the end.")]
    [InlineData("M0 0L1,,2", "a number at position 7")]
    [InlineData("M0 0L1 -.", "a number at position 7")]
    [InlineData("M0 0L1 NaN", "a number at position 7")]
    [InlineData("M0 0L1 2e+", "exponent at position 10")]
    [InlineData("M0 0L1 1Z 2 2", "a command at position 10")]
    [InlineData("M0 0L1 1\0L2 2", "at position 8 of the path data, but found U+0000")]
    [InlineData("M0 0A1 1 0 2 0 1 1", "a flag, 0 or 1, at position 11")]
    [InlineData("M0 0L1 1e999", "too large at position 7")]
    [InlineData("M1e150 0l1e150 0", "±1e150 at position 9")]
    [InlineData("M0 0A1e200 1e200 0 1 1 1 0", "±1e150 at position 5")]
    public void BadDataIsRefusedWithItsPosition(string data, string message)
    {
        Assert.Contains(message, Assert.Throws<FormatException>(() => Path2.Parse(data)).Message);
        Assert.False(Path2.TryParse(data, FillRule.NonZero, out _));
    }

    [Fact]
    public void TextPastTheLimitIsRefusedUnread() =>
        Assert.Contains(
            "limit is 50000000",
            Assert.Throws<FormatException>(() => Path2.Parse(new string('x', 50_000_001))).Message
        );

    [Fact]
    public void TextIsTheSameInEveryCulture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "−");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal("M-0.5 0A2.5 2.5 0 0 1 1 1", Path2.Parse("M-.5 0A2.5 2.5 0 0 1 1 1").ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void AnyTextIsRefusedWithAPositionOrRoundTrips()
    {
        Gen<string> number = Gen.Frequency(
            (12, Gen.Int[-40, 40].Select(n => (n / 10.0).ToString(CultureInfo.InvariantCulture))),
            (1, Property.Among("1e150", "-1e149", "1e-160", "5e-324", "1e308", "1e-9", "1e9", ".5.", "360"))
        );
        Gen<string> command =
            from letter in Property.Among([.. "MLHVCSQTAAAZmlhvcsqtaaaz"])
            let count = "22116442770"["MLHVCSQTAAZ".IndexOf(char.ToUpperInvariant(letter))] - '0'
            from numbers in number.Array[count]
            from flags in Property.Among("00", "0 1", "1,0", "11")
            select letter
                + (
                    count == 7
                        ? $"{string.Join(' ', numbers[..3])} {flags}{numbers[5]},{numbers[6]}"
                        : string.Join(' ', numbers)
                );
        Gen<string> text =
            from commands in command.Array[0, 6]
            let data = "M1 2" + string.Concat(commands)
            from place in Gen.Int[0, 2 * data.Length]
            from stray in Property.Among([.. " ,.-+eE09Zz\0é<"])
            select place < data.Length ? data.Remove(place, place % 2).Insert(place, $"{stray}") : data;

        int accepted = 0;
        text.Holds(20_000, data =>
        {
            if (!Path2.TryParse(data, FillRule.EvenOdd, out Path2 path))
            {
                Assert.Contains("at position", Assert.Throws<FormatException>(() => Path2.Parse(data)).Message);
                return;
            }
            accepted++;
            Path2 again = Path2.Parse(path.ToString(), FillRule.EvenOdd);
            Assert.Equal(path, again);
            Assert.Equal(path.GetHashCode(), again.GetHashCode());
        });
        Assert.True(accepted > 10_000);
    }

    [Fact]
    public void ArcsThatRoundingWidensStillRoundTrip()
    {
        Path2 arc = Path2.Parse("M0 0A1 1 0 0 1 1.6 .3");
        Path2[] paths =
        [
            Path2.Parse("M1e150 -0.5a-0.9 3.9 -1e149 11-1.2,2.8"),
            .. Enumerable.Range(40, 14).Select(k => arc.Transform(Affine2.Translation(new(1L << k, 1L << k)))),
        ];
        Assert.All(paths, path => Assert.Equal(path, Path2.Parse(path.ToString())));
    }

    [Fact]
    public void ArcsLieOnTheirEllipseAndGoTheRightWay() =>
        Gen.Select(
                Gen.Double[0.1, 9],
                Gen.Double[0.1, 9],
                Gen.Double[-400, 400],
                Gen.Double[0, 7],
                Gen.Double[-6.2, 6.2]
            )
            .Where(arc => Math.Abs(arc.Item5) > 0.01 && Math.Abs(Math.Abs(arc.Item5) - Math.PI) > 0.01)
            .Holds(1000, arc =>
            {
                (double rx, double ry, double degrees, double from, double turn) = arc;
                (double sin, double cos) = Math.SinCos(double.DegreesToRadians(degrees));
                Point2 At(double angle) =>
                    rx * Math.Cos(angle) * new Point2(cos, sin) + ry * Math.Sin(angle) * new Point2(-sin, cos);

                Segment2[] parts = new PathBuilder()
                    .MoveTo(At(from))
                    .ArcTo(rx, ry, degrees, Math.Abs(turn) > Math.PI, turn > 0, At(from + turn))
                    .ToPath()
                    .Segments();
                for (int k = 0; k < parts.Length; k++)
                    Assert.InRange(
                        Point2.Distance(parts[k].Evaluate(0.5), At(from + turn * (k + 0.5) / parts.Length)),
                        0,
                        1e-9
                    );
            });

    [Fact]
    public void ADiameterThatRoundingShortenedGivesHalfACircle() =>
        Assert.Equal(Math.PI * 9.9 * 9.9, Path2.Parse("M2.3 12a9.9 9.9 0 1 0 19.8 0a9.9 9.9 0 1 0-19.8 0").Area, 1e-12);
}
