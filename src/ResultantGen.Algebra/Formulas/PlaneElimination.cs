using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Formulas;

/// <summary>Elimination of the parameter from a plane curve H(t), the sum of H_i t^i in homogeneous coordinates.</summary>
/// <remarks>The formulas hold for binary forms too, with t / (1 - t) in place of t.</remarks>
internal static class PlaneElimination
{
    /// <summary>
    /// The Bézout matrix of x W(t) - X(t) and y W(t) - Y(t). Its entries are lines in (x, y), so this returns the
    /// three matrices that multiply x, y and 1.
    /// </summary>
    public static (T[][] X, T[][] Y, T[][] W) MovingLines<T>(Homogeneous<T>[] curve)
        where T : struct, IRing<T>
    {
        T[][] Part(Func<Homogeneous<T>, T> part) =>
            Bezout.Matrix(curve.Length - 1, (i, j) => part(curve[i].Cross(curve[j])));
        return (Part(line => line.X), Part(line => line.Y), Part(line => line.W));
    }

    /// <summary>One entry of that matrix, on or above its diagonal: a sum of lines through two terms of the curve.</summary>
    public static Homogeneous<T> MovingLine<T>(ReadOnlySpan<Homogeneous<T>> curve, int row, int column)
        where T : struct, IRing<T>
    {
        Homogeneous<T> line = default;
        for (int i = curve.Length - 2 - column, j = curve.Length - 1 - row; i >= 0 && j < curve.Length; i--, j++)
            line = line.Add(curve[j].Cross(curve[i]));
        return line;
    }

    /// <summary>The Bézout matrix at a point whose coordinates lie in a ring that contains the curve's.</summary>
    public static TPoint[][] MatrixAt<T, TPoint>(
        (T[][] X, T[][] Y, T[][] W) lines,
        Homogeneous<TPoint> point,
        Func<T, TPoint> lift
    )
        where T : struct, IRing<T>
        where TPoint : struct, IRing<TPoint>
    {
        TPoint Entry(int i, int j) =>
            new Homogeneous<T>(lines.X[i][j], lines.Y[i][j], lines.W[i][j]).Map(lift).Dot(point);
        IEnumerable<int> indices = Enumerable.Range(0, lines.X.Length);
        return [.. indices.Select(i => indices.Select(j => Entry(i, j)).ToArray())];
    }

    /// <summary>The determinant of the moving lines, a power of the implicit polynomial: [j][i] goes with x^i y^j.</summary>
    public static Univariate<Univariate<T>> Implicit<T>((T[][] X, T[][] Y, T[][] W) lines)
        where T : struct, IRing<T>
    {
        var point = new Homogeneous<Univariate<Univariate<T>>>(
            new(Univariate<T>.Variable),
            Univariate<Univariate<T>>.Variable,
            Ring.Integer<Univariate<Univariate<T>>>(1)
        );
        return Determinant.Of(MatrixAt(lines, point, c => new Univariate<Univariate<T>>(new Univariate<T>(c))));
    }

    /// <summary>The coefficients of a polynomial in x and y in graded order: 1, x, y, x², xy, y², and so on.</summary>
    public static T[] Graded<T>(Univariate<Univariate<T>> f, int degree)
        where T : struct, IRing<T> => [.. GradedPowers(degree).Select(power => f[power.Y][power.X])];

    public static IEnumerable<(int X, int Y)> GradedPowers(int degree) =>
        Enumerable.Range(0, degree + 1).SelectMany(d => Enumerable.Range(0, d + 1).Select(j => (d - j, j)));

    public static int GradedIndex(int xPower, int yPower) => (xPower + yPower) * (xPower + yPower + 1) / 2 + yPower;

    /// <summary>W^degree f(X / W, Y / W), for coefficients in graded order.</summary>
    public static T Evaluate<T>(ReadOnlySpan<T> graded, int degree, Homogeneous<T> point)
        where T : struct, IRing<T> => Partial(graded, degree, point, 0, 0);

    /// <summary>W^(degree - 1) times the gradient of f at (X / W, Y / W).</summary>
    public static (T X, T Y) Gradient<T>(ReadOnlySpan<T> graded, int degree, Homogeneous<T> point)
        where T : struct, IRing<T> =>
        (Partial(graded, degree - 1, point, 1, 0), Partial(graded, degree - 1, point, 0, 1));

    /// <summary>
    /// A number with the sign that f has to the left of a curve which passes a point with a velocity. It is zero at a
    /// singular point, and everywhere if f is a power, so a certain sign also proves that f is irreducible.
    /// </summary>
    public static T LeftSide<T>(ReadOnlySpan<T> graded, int degree, Homogeneous<T> point, Homogeneous<T> velocity)
        where T : struct, IRing<T>
    {
        (T x, T y) = Gradient(graded, degree, point);
        Homogeneous<T> tangent = point.Cross(velocity);
        T slope = x * tangent.X + y * tangent.Y;
        return degree % 2 == 0 ? slope * point.W : slope;
    }

    /// <summary>The parameter of a point on a line, as a fraction: the projection along the line's direction.</summary>
    public static (T Numerator, T Denominator) InvertLine<T>(Homogeneous<T>[] curve, T x, T y)
        where T : struct, IRing<T>
    {
        Homogeneous<T> line = curve[0].Cross(curve[1]);
        T Along(Homogeneous<T> h) => (h.X - x * h.W) * line.Y - (h.Y - y * h.W) * line.X;
        return (-Along(curve[0]), Along(curve[1]));
    }

    /// <summary>The parameter of a point on a conic or higher curve, from the kernel of the matrix there.</summary>
    public static (T Numerator, T Denominator) InvertByKernel<T>(T[][] matrix)
        where T : struct, IRing<T>
    {
        T[] kernel = Determinant.Cofactors(matrix);
        return (kernel[kernel.Length - 2], kernel[kernel.Length - 1]);
    }

    /// <summary>
    /// The parameter of a point on a cubic, linear in the point. The first column's lines all pass through H_3, so
    /// the relation among the H_i combines the rows into one that is free of t².
    /// </summary>
    public static (T Numerator, T Denominator) InvertCubic<T>(T[][] matrix, T[] relation)
        where T : struct, IRing<T>
    {
        T Column(int j) => relation[2] * matrix[0][j] + relation[1] * matrix[1][j] + relation[0] * matrix[2][j];
        return (-Column(2), Column(1));
    }

    /// <summary>The k_i with k_0 H_0 + ... + k_3 H_3 = 0, for a cubic.</summary>
    public static T[] Relation<T>(Homogeneous<T>[] cubic)
        where T : struct, IRing<T>
    {
        (T k0, T k1, T k2, T k3) = Relation(cubic[0], cubic[1], cubic[2], cubic[3]);
        return [k0, k1, k2, k3];
    }

    /// <summary>The quadratic, constant term first, whose roots are the parameters of a cubic's double point; 0 if it has none.</summary>
    /// <remarks>If H(s) and H(t) are one point, the relation is k_i = a s^i + b t^i, and so obeys that quadratic's recurrence.</remarks>
    public static (T C, T B, T A) DoublePointParameters<T>(
        Homogeneous<T> h0,
        Homogeneous<T> h1,
        Homogeneous<T> h2,
        Homogeneous<T> h3
    )
        where T : struct, IRing<T>
    {
        (T k0, T k1, T k2, T k3) = Relation(h0, h1, h2, h3);
        (T c, T b, T a) = new Homogeneous<T>(k0, k1, k2).Cross(new(k1, k2, k3));
        return (c, b, a);
    }

    /// <summary>Horner's rule for f, or for its derivative in x or in y, given the degree of that.</summary>
    private static T Partial<T>(ReadOnlySpan<T> graded, int degree, Homogeneous<T> point, int dx, int dy)
        where T : struct, IRing<T>
    {
        T value = default;
        for (int j = degree; j >= 0; j--)
        {
            T row = (dx * (degree - j) + dy * j + 1) * graded[GradedIndex(degree - j + dx, j + dy)];
            T weight = point.W;
            for (int i = degree - j - 1; i >= 0; i--, weight = weight * point.W)
                row = row * point.X + (dx * i + dy * j + 1) * graded[GradedIndex(i + dx, j + dy)] * weight;
            value = value * point.Y + row;
        }
        return value;
    }

    private static (T, T, T, T) Relation<T>(Homogeneous<T> h0, Homogeneous<T> h1, Homogeneous<T> h2, Homogeneous<T> h3)
        where T : struct, IRing<T> =>
        (h1.Dot(h2.Cross(h3)), -h0.Dot(h2.Cross(h3)), h0.Dot(h1.Cross(h3)), -h0.Dot(h1.Cross(h2)));
}
