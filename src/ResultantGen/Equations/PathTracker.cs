using System.Runtime.CompilerServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;
using Coordinate = ResultantGen.Algebra.Rings.Gaussian<ResultantGen.Equations.DoubleReal>;

namespace ResultantGen.Equations;

/// <summary>Follows solutions along a homotopy, one in each lane. It proves nothing, so its constants bear only on speed.</summary>
/// <remarks>Hermite's cubic through the last two points predicts, and two steps of Newton's method correct.</remarks>
internal sealed class PathTracker<TLanes>(Homotopy<TLanes> homotopy, int unknowns)
    where TLanes : struct, IRealPack<TLanes>
{
    private const int MaxSteps = 1000;

    /// <summary>A correction below this share of the point may be all rounding.</summary>
    private const double Noise = 1e-7;

    private readonly Path[] _paths = new Path[LanePacking<DoubleReal, TLanes>.Width];

    /// <summary>The points and then the velocities: at a trial, at the last step that held, and at the one before.</summary>
    private readonly Gaussian<TLanes>[] _trial = new Gaussian<TLanes>[2 * unknowns];
    private readonly Gaussian<TLanes>[] _last = new Gaussian<TLanes>[2 * unknowns];
    private readonly Gaussian<TLanes>[] _before = new Gaussian<TLanes>[2 * unknowns];

    /// <summary>Carries points from time 1 to time 0, or returns false.</summary>
    /// <param name="points">Their coordinates, one point after another.</param>
    /// <param name="caution">By how much Newton's second step should be shorter than the first. More makes a jump to another path rarer.</param>
    public bool TryCarry(Span<Coordinate> points, double caution)
    {
        int next = 0;
        _paths.AsSpan().Fill(new() { First = -1 });
        for (int running = 0; running > 0 || next < points.Length; )
        {
            (TLanes time, TLanes step, TLanes past) = (default, default, default);
            for (int lane = 0; lane < _paths.Length; lane++)
            {
                ref Path path = ref _paths[lane];
                if (path.First < 0 && next < points.Length)
                    (running, next) = (running + 1, Begin(lane, points, next));
                Set(in time, lane, path.Time - path.Step);
                Set(in step, lane, path.Step);
                Set(in past, lane, path.Past);
            }
            TLanes size = Predict(step, past);
            TLanes first = homotopy.Correct(time, _trial.AsSpan(0, unknowns), _trial.AsSpan(unknowns));
            TLanes second = homotopy.Correct(time, _trial.AsSpan(0, unknowns), _trial.AsSpan(unknowns));
            TLanes held = default;
            for (int lane = 0; lane < _paths.Length; lane++)
            {
                ref Path path = ref _paths[lane];
                if (path.First < 0)
                    continue;
                // A last step of no length has polished the point.
                if (path.Time == 0)
                {
                    running -= End(lane, points);
                    continue;
                }
                double ratio =
                    Get(in second, lane) / Math.Max(Get(in first, lane), caution * Noise * Get(in size, lane));
                Set(
                    in held,
                    lane,
                    path.Judge(caution * Math.Max(ratio, 0.5 * Get(in first, lane) / Get(in size, lane))) ? 1 : 0
                );
                if (path.Steps > MaxSteps)
                    return false;
            }
            Keep(held);
        }
        return true;
    }

    private static double Get(in TLanes pack, int lane) =>
        LanePacking<DoubleReal, TLanes>.Get(in pack, lane).ToDouble();

    private static void Set(in TLanes pack, int lane, double value) =>
        LanePacking<DoubleReal, TLanes>.Set(in pack, lane, new(value));

    /// <summary>A path's first step has no length, and finds its velocity.</summary>
    private int Begin(int lane, Span<Coordinate> points, int first)
    {
        _paths[lane] = new() { First = first, Time = 1 };
        for (int k = 0; k < unknowns; k++)
        {
            LanePacking<DoubleReal, TLanes>.Set(in _last[k], lane, points[first + k]);
            LanePacking<DoubleReal, TLanes>.Set(in _last[unknowns + k], lane, default);
        }
        return first + unknowns;
    }

    private int End(int lane, Span<Coordinate> points)
    {
        for (int k = 0; k < unknowns; k++)
            points[_paths[lane].First + k] = LanePacking<DoubleReal, TLanes>.Get(in _trial[k], lane);
        _paths[lane] = new() { First = -1 };
        return 1;
    }

    /// <summary>Fills the trial points, by the tangent alone where there is no past step, and returns their size.</summary>
    [MethodImpl(Compile.Apart)]
    private TLanes Predict(TLanes step, TLanes past)
    {
        TLanes u = step.Multiply(past.Reciprocal());
        TLanes square = u.Multiply(u);
        TLanes cube = square.Multiply(u);
        (TLanes chord, TLanes old) = (
            Real.Of<TLanes>(3).MultiplyAdd(square, cube.Add(cube)),
            square.Add(cube).Multiply(past)
        );
        (TLanes recent, TLanes size) = (square.MultiplyAdd(past, old), default);
        for (int k = 0; k < unknowns; k++)
        {
            Gaussian<TLanes> velocity = _last[unknowns + k];
            Gaussian<TLanes> turn = _before[unknowns + k]
                .MultiplyAdd(old, velocity.MultiplyAdd(recent, _last[k].Subtract(_before[k]).Times(chord)));
            _trial[k] = _last[k].Subtract(velocity.MultiplyAdd(step, past.IfExceeds(default, turn, default)));
            size = size.Add(_trial[k].Norm());
        }
        return size;
    }

    [MethodImpl(Compile.Apart)]
    private void Keep(TLanes held)
    {
        for (int k = 0; k < _trial.Length; k++)
            (_before[k], _last[k]) = (
                held.IfExceeds(default, _last[k], _before[k]),
                held.IfExceeds(default, _trial[k], _last[k])
            );
    }

    /// <summary>Where a lane's point is stored, if it has one; its time; the step to try; and the last that held.</summary>
    private struct Path
    {
        public int First;
        public int Steps;
        public double Time;
        public double Step;
        public double Past;

        /// <summary>Whether a step holds, by its error over the one aimed at, which grows as the step's fourth power.</summary>
        public bool Judge(double error)
        {
            bool holds = error < 3;
            double factor = holds ? Math.Min(2, 1 / Math.Sqrt(Math.Sqrt(error))) : 0.45;
            (Time, Past) = holds ? (Time - Step, Step) : (Time, Past);
            (Step, Steps) = (Steps == 0 ? 1.0 / 256 : Math.Min(Time, factor * Step), Steps + 1);
            return holds;
        }
    }
}
