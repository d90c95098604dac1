using System.ComponentModel;
using System.Runtime.CompilerServices;
using ResultantGen.Numerics;

namespace ResultantGen.CompilerServices;

/// <summary>The argument checks of generated members.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Check
{
    /// <summary>Returns a value that is neither NaN nor infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Finite(double value, string name) =>
        FloatingPoint.IsFinite(value) ? value : throw NotFinite(value, name);

    /// <summary>Returns a point whose coordinates are neither NaN nor infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point2 Finite(Point2 value, string name) => value.IsFinite ? value : throw NotFinite(value, name);

    /// <summary>Returns a point whose coordinates are neither NaN nor infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 Finite(Point3 value, string name) => value.IsFinite ? value : throw NotFinite(value, name);

    /// <summary>Returns a Bézier weight that is positive and finite.</summary>
    public static double Weight(double value, string name) =>
        value > 0 && FloatingPoint.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "A Bézier weight must be positive and finite.");

    /// <summary>Returns a parameter in [0, 1].</summary>
    public static double Parameter(double value, string name) =>
        value is >= 0 and <= 1
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "The parameter must lie in [0, 1].");

    /// <summary>Returns the value of a denominator at the parameter t, if it is not zero.</summary>
    public static double NoPole(double denominator, double t) =>
        denominator != 0
            ? denominator
            : throw new ArgumentOutOfRangeException(nameof(t), t, "The denominator is zero at this parameter.");

    /// <summary>Returns the value of a denominator at the parameters u and v, if it is not zero.</summary>
    public static double NoPole(double denominator, double u, double v) =>
        denominator != 0
            ? denominator
            : throw new ArgumentOutOfRangeException(
                nameof(u),
                new PatchPoint(u, v),
                "The denominator is zero at these parameters."
            );

    /// <summary>Checks the length of a span of points or weights.</summary>
    public static void Count(int actual, int expected, string name)
    {
        if (actual != expected)
            throw new ArgumentException($"This shape takes {expected} values, not {actual}.", name);
    }

    /// <summary>Checks the length of a span that is to take a shape's points or weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Capacity(int actual, int needed, string name)
    {
        if (actual < needed)
            throw ShortSpan(actual, needed, name);
    }

    /// <summary>Checks the length of a span of coefficients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Coefficients(int actual, int expected, string name)
    {
        if (actual != expected)
            throw WrongCount(actual, expected, name);
    }

    /// <summary>Checks that a denominator is not the zero polynomial.</summary>
    public static void Denominator(bool isNonzero, string name)
    {
        if (!isNonzero)
            throw new ArgumentException("The denominator needs a coefficient other than zero.", name);
    }

    /// <summary>Checks that a rational curve or an implicit form came from a constructor or from Implicitize.</summary>
    /// <param name="isInitialized">Whether it did.</param>
    /// <param name="name">The argument, or null for the instance whose member was called.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Initialized(bool isInitialized, string? name)
    {
        if (!isInitialized)
            throw Uninitialized(name);
    }

    /// <summary>Checks an argument of a class type.</summary>
    public static void NotNull(object? value, string name)
    {
        if (value is null)
            throw new ArgumentNullException(name, "The shape, or one of the shapes, is null.");
    }

    /// <summary>The same for a point that the caller gave in some dimension, in which a message shows it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Point3 Finite(Point3 value, int dimension, string name) =>
        value.IsFinite ? value : throw NotFinite(dimension == 2 ? value.XY : value, name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Tolerance(double tolerance)
    {
        if (tolerance is not (>= 0 and <= double.MaxValue))
            throw BadTolerance(tolerance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Room(int available, int needed, string name)
    {
        if (available < needed)
            throw ShortBuffer(available, needed, name);
    }

    private static ArgumentException WrongCount(int actual, int expected, string name) =>
        new($"The polynomial has {expected} coefficients, not {actual}. Give zeros for the terms that it lacks.", name);

    private static ArgumentException ShortSpan(int actual, int needed, string name) =>
        new($"The span holds {actual} values, and this shape has {needed}.", name);

    private static ArgumentException NotFinite(object value, string name) =>
        new(FormattableString.Invariant($"The value {value} is not finite."), name);

    private static ArgumentOutOfRangeException BadTolerance(double tolerance) =>
        new(nameof(tolerance), tolerance, "A tolerance must be finite and not negative.");

    private static ArgumentException ShortBuffer(int available, int needed, string name) =>
        new(
            $"The buffer is too short: it holds {available} of the {needed} results. The type has a constant, such as MaxHits, that is always enough.",
            name
        );

    private static Exception Uninitialized(string? name)
    {
        const string Message =
            "The value is a default struct, which describes no shape. Use a constructor or Implicitize.";
        return name is null ? new InvalidOperationException(Message) : new ArgumentException(Message, name);
    }
}
