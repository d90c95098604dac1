using System.Globalization;
using ResultantGen;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

// A track that climbs, loops round and comes down. Equal steps in t would not be equal steps along it.
var track = new Track(new(0, 0, 0), new(60, 0, 30), new(-20, 25, 30), new(40, 25, 0));
const double Speed = 8;
double length = track.Length();
double[] parameters =
[
    .. Enumerable.Range(0, (int)(length / Speed) + 1).Select(second => track.ParameterAtLength(Speed * second)),
];

// The cart starts upright, and then turns no more than the track makes it.
var frames = new CurveFrame[parameters.Length];
track.Frames(parameters, frames, normal: new(0, 0, 1));

Console.WriteLine($"The track is {length:F3} m long, and the cart rides it at {Speed} m/s.");
Console.WriteLine("second       t  ridden  position                  up                        pull");
for (int second = 0; second < parameters.Length; second++)
{
    (double t, CurveFrame frame) = (parameters[second], frames[second]);
    double pull = Speed * Speed * track.Curvature(t) / 9.81;
    Console.WriteLine(
        $"{second, 6}  {t:F4}  {track.Length(0, t), 6:F2}  {Text(frame.Position)}  {Text(frame.Normal)}  {pull:F2} g"
    );
}

static string Text(Point3 p) => $"({p.X, 6:F2}, {p.Y, 6:F2}, {p.Z, 6:F2})";

[SpaceCurve(3)]
internal readonly partial struct Track { }
