using ResultantGen.CompilerServices;

namespace ResultantGen.Patches;

/// <summary>A hierarchy of oriented boxes: over blocks of a grid's spans, then over parts of each patch until they turn little.</summary>
internal sealed class PatchTree
{
    /// <summary>A part whose tangents turn by more, in radians, is split. This only trades memory for speed.</summary>
    private const double MostTurn = 0.45;

    private readonly PatchGrid _grid;
    private readonly Node[] _nodes;
    private readonly Leaf[] _leaves;

    public PatchTree(PatchGrid grid)
    {
        // Large grids have few leaves to a patch, so that their memory stays a small multiple of their nets'.
        _grid = grid;
        Depth = Math.Max(2, Math.Min(6, (int)Math.Log(16384.0 / grid.Count, 2)));
        (List<Node> nodes, List<Leaf> leaves) = ([], []);
        SubNet[] parts = [.. Enumerable.Range(0, 2 * Depth + 1).Select(_ => new SubNet())];
        AddBlock(0, grid.SpansU, 0, grid.SpansV);
        (_nodes, _leaves) = ([.. nodes], [.. leaves]);

        void AddBlock(int fromU, int toU, int fromV, int toV)
        {
            int patch = fromU * grid.SpansV + fromV;
            if (toU - fromU == 1 && toV - fromV == 1)
            {
                AddPart(patch, grid.Load(patch, grid.Frame, parts[0]), 0);
                return;
            }
            int index = nodes.Count;
            nodes.Add(default);
            bool alongU = toU - fromU >= toV - fromV;
            (int middleU, int middleV) = ((fromU + toU) / 2, (fromV + toV) / 2);
            AddBlock(fromU, alongU ? middleU : toU, fromV, alongU ? toV : middleV);
            int second = nodes.Count;
            AddBlock(alongU ? middleU : fromU, toU, alongU ? fromV : middleV, toV);

            (Point3 diagonal, Point3 across) = (At(toU, toV) - At(fromU, fromV), At(toU, fromV) - At(fromU, toV));
            var box = new OrientedBox(diagonal + across, diagonal - across);
            box.Include(nodes[index + 1].Box);
            box.Include(nodes[second].Box);
            nodes[index] = new(box, second, patch: -1, leaf: -1);
        }

        void AddPart(int patch, SubNet part, int depth)
        {
            (int index, OrientedBox hull, SlopeBounds own) = (nodes.Count, part.Hull, part.Slopes);
            nodes.Add(new(hull, second: 0, patch, leaves.Count));
            (double lengthU, double lengthV) = (own.SlopeU.Mean.Length() + 1e-100, own.SlopeV.Mean.Length() + 1e-100);

            // Next to a pole the twist never falls, and must not take all the splits.
            double turnU = 8 * own.BendU / lengthU + Math.Min(4 * own.Twist / lengthV, MostTurn);
            double turnV = 8 * own.BendV / lengthV + Math.Min(4 * own.Twist / lengthU, MostTurn);
            (SubNet first, SubNet second) = depth < Depth ? (parts[2 * depth + 1], parts[2 * depth + 2]) : (part, part);
            if (depth == Depth || !(Math.Max(turnU, turnV) > MostTurn) || !part.TrySplit(turnU >= turnV, first, second))
            {
                leaves.Add(new(part.Box, part.Net.ToArray()));
                return;
            }
            AddPart(patch, first, depth + 1);
            nodes[index] = new(hull, nodes.Count, patch, leaf: -1);
            AddPart(patch, second, depth + 1);
        }
    }

    /// <summary>The most splits between a patch and a leaf.</summary>
    public int Depth { get; }

    public ReadOnlySpan<Leaf> Leaves => _leaves;

    /// <summary>The root is 0, and a node's first child comes next.</summary>
    public ref readonly Node this[int index] => ref _nodes[index];

    /// <summary>Adds the patches whose boxes may be within a reach of a part.</summary>
    public void Find(SubNet part, double reach, List<int> patches, int index = 0)
    {
        ref readonly Node node = ref _nodes[index];
        if (part.IsBounded && (node.Box.Excludes(part.Points, reach) || part.Hull.Excludes(node.Box, reach)))
            return;
        if (node.Patch >= 0)
        {
            patches.Add(node.Patch);
            return;
        }
        Find(part, reach, patches, index + 1);
        Find(part, reach, patches, node.Second);
    }

    /// <summary>The point at which two knot lines cross.</summary>
    private Point3 At(int i, int j)
    {
        (bool isLastU, bool isLastV) = (i == _grid.SpansU, j == _grid.SpansV);
        (int m, int n) = (_grid.Loops.DegreeU, _grid.Loops.DegreeV);
        ReadOnlySpan<Double4> net = _grid.Net((isLastU ? i - 1 : i) * _grid.SpansV + (isLastV ? j - 1 : j));
        Double4 corner = net[(isLastU ? m * (n + 1) : 0) + (isLastV ? n : 0)];
        return corner.XYZ / corner.W;
    }

    public readonly struct Node(OrientedBox box, int second, int patch, int leaf)
    {
        public readonly OrientedBox Box = box;

        /// <summary>The index of the second child.</summary>
        public int Second { get; } = second;

        /// <summary>Negative for a block of several.</summary>
        public int Patch { get; } = patch;

        /// <summary>Negative if there are children.</summary>
        public int Leaf { get; } = leaf;
    }

    public readonly record struct Leaf(ParameterBox Box, Double4[] Net);
}
