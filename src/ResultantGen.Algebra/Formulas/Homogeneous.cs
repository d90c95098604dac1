using ResultantGen.Algebra.Rings;

namespace ResultantGen.Algebra.Formulas;

/// <summary>A point (X / W, Y / W) or a line X x + Y y + W = 0 of the projective plane.</summary>
internal readonly record struct Homogeneous<T>(T X, T Y, T W)
    where T : struct, IRing<T>
{
    public bool IsZero => X.IsZero && Y.IsZero && W.IsZero;

    public Homogeneous<T> Add(Homogeneous<T> other) => new(X + other.X, Y + other.Y, W + other.W);

    /// <summary>The line through two points.</summary>
    public Homogeneous<T> Cross(Homogeneous<T> other) =>
        new(Y * other.W - W * other.Y, W * other.X - X * other.W, X * other.Y - Y * other.X);

    public T Dot(Homogeneous<T> other) => W * other.W + X * other.X + Y * other.Y;

    public Homogeneous<TResult> Map<TResult>(Func<T, TResult> map)
        where TResult : struct, IRing<TResult> => new(map(X), map(Y), map(W));
}
