using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ResultantGen.Algebra.Rings;
using ResultantGen.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.Equations;

/// <summary>The equations along a path of parameters, from a start at time 1 to those of the store at time 0.</summary>
/// <remarks>
/// The path is the complex line through the two, at τ = t + i a t (1 - t). Such an arc misses the finitely many τ at which
/// solutions meet (Morgan and Sommese). The equations are polynomials in τ, so their values at a few real τ give them.
/// </remarks>
internal sealed class Homotopy<TLanes>
    where TLanes : struct, IRealPack<TLanes>
{
    private readonly CoefficientStore _store;
    private readonly double[] _start;
    private readonly double[] _parameters;
    private readonly DoubleReal[][] _coefficients;
    private readonly SystemEvaluator<DoubleReal, TLanes>[] _nodes;
    private readonly Gaussian<TLanes>[] _rows;
    private readonly Gaussian<TLanes>[] _matrix;
    private readonly TLanes[] _tags;
    private TLanes _bend;

    public Homotopy(CoefficientStore store, double[] start)
    {
        (int m, int n) = (store.System.Supports.Length, store.System.Unknowns);
        (_store, _start, _parameters) = (store, start, new double[start.Length]);
        _coefficients =
        [
            .. Enumerable
                .Range(0, Math.Max(1, store.System.ParameterDegree) + 1)
                .Select(_ => new DoubleReal[store.Rounded.Length]),
        ];
        _nodes = Array.ConvertAll(_coefficients, node => new SystemEvaluator<DoubleReal, TLanes>(store.Terms, node));
        (_rows, _matrix, _tags) = (new Gaussian<TLanes>[m * (n + 1)], new Gaussian<TLanes>[m * (n + 2)], new TLanes[m]);
    }

    /// <summary>Leads to the parameters that are now in the store, along the arc of some a.</summary>
    public void Aim(double bend)
    {
        _bend = Real.Of<TLanes>(bend);
        for (int node = 0; node < _nodes.Length; node++)
        {
            for (int i = 0; i < _start.Length; i++)
                _parameters[i] = (1 - Place(node)) * _store.Parameters[i] + Place(node) * _start[i];
            _store.Loop.Run(_parameters, MemoryMarshal.Cast<DoubleReal, double>(_coefficients[node].AsSpan()));
        }
    }

    /// <summary>Takes a step of Newton's method, and returns its length.</summary>
    /// <param name="time">That of each lane.</param>
    /// <param name="point">The point, which moves.</param>
    /// <param name="velocity">Takes the derivative in time of a solution there.</param>
    [MethodImpl(Compile.Apart)]
    public TLanes Correct(TLanes time, Span<Gaussian<TLanes>> point, Span<Gaussian<TLanes>> velocity)
    {
        _matrix.AsSpan().Clear();
        for (int node = 0; node < _nodes.Length; node++)
        {
            _nodes[node].Linearize(point, _rows);
            Blend(Lagrange(node, time), point.Length);
        }
        Equilibrate(point.Length);
        LaneMatrix.Reduce(_matrix, point.Length, _tags);
        TLanes length = default;
        for (int k = 0; k < point.Length; k++)
        {
            int last = (k + 1) * (point.Length + 2) - 1;
            (point[k], velocity[k]) = (point[k].Subtract(_matrix[last - 1]), _matrix[last].Negate());
            length = length.Add(_matrix[last - 1].Norm());
        }
        return length;
    }

    private double Place(int node) => (double)node / (_nodes.Length - 1);

    /// <summary>A node's weight, and its derivative in time.</summary>
    [MethodImpl(Compile.Apart)]
    private (Gaussian<TLanes> Value, Gaussian<TLanes> Rate) Lagrange(int node, TLanes time)
    {
        TLanes rest = Real.Of<TLanes>(1).Subtract(time);
        (Gaussian<TLanes> value, Gaussian<TLanes> rate, double scale) = (new(Real.Of<TLanes>(1), default), default, 1);
        for (int other = 0; other < _nodes.Length; other++)
        {
            if (other == node)
                continue;
            Gaussian<TLanes> factor = new(
                time.Subtract(Real.Of<TLanes>(Place(other))),
                _bend.Multiply(time).Multiply(rest)
            );
            (value, rate, scale) = (
                value.Times(factor),
                rate.MultiplyAdd(factor, value),
                scale * (Place(node) - Place(other))
            );
        }
        Gaussian<TLanes> speed = new(Real.Of<TLanes>(1), _bend.Multiply(rest.Subtract(time)));
        return (value.Times(Real.Of<TLanes>(1 / scale)), rate.Times(speed).Times(Real.Of<TLanes>(1 / scale)));
    }

    /// <summary>Adds a node's share to each row: the derivatives in the unknowns, the value, and the derivative in time.</summary>
    [MethodImpl(Compile.Apart)]
    private void Blend(in (Gaussian<TLanes> Value, Gaussian<TLanes> Rate) weight, int unknowns)
    {
        (Gaussian<TLanes>[] rows, Gaussian<TLanes>[] matrix, Gaussian<TLanes> value) = (_rows, _matrix, weight.Value);
        for (int from = 0, to = 0; from < rows.Length; to++)
        {
            for (int k = 0; k <= unknowns; k++, from++, to++)
                matrix[to] = rows[from].MultiplyAdd(value, matrix[to]);
            matrix[to] = rows[from - 1].MultiplyAdd(weight.Rate, matrix[to]);
        }
    }

    [MethodImpl(Compile.Apart)]
    private void Equilibrate(int unknowns)
    {
        for (int i = 0; i < _tags.Length; i++)
        {
            Span<Gaussian<TLanes>> row = _matrix.AsSpan(i * (unknowns + 2), unknowns + 2);
            TLanes size = Real.Of<TLanes>(FloatingPoint.Tiny);
            foreach (ref Gaussian<TLanes> entry in row.Slice(0, unknowns))
                size = size.Add(entry.Norm());
            size = size.Reciprocal();
            foreach (ref Gaussian<TLanes> entry in row)
                entry = entry.Times(size);
        }
    }
}
