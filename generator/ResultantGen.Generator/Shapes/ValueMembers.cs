using ResultantGen.Generator.Facades;
using ResultantGen.Generator.Model;
using static ResultantGen.Generator.Facades.TypeNames;

namespace ResultantGen.Generator.Shapes;

/// <summary>A shape's text, and a struct's equality. A class compares by reference, and a record has its own of both.</summary>
internal static class ValueMembers
{
    /// <summary>Takes the expression for the kernel of a value.</summary>
    public static IEnumerable<Addition> Of(ShapeDeclaration shape, Func<string, string> data)
    {
        ShapeType self = shape.Self;
        yield return new(
            $"""
            /// <summary>The type's name and the shape's numbers, in every culture.</summary>
            public override string ToString() => {data("this")}.Describe(nameof({self}));
            """
        );
        if (self.IsClass)
            yield break;

        // ValueType.Equals boxes, but it reaches the fields that have no name.
        string fields = shape.Fields is { } names
            ? string.Concat(names.Select(name => $" && {Services}ShapeValues.AreSame(this.{name}, other.{name})"))
            : " && base.Equals(other)";
        yield return new(
            $$"""
            /// <summary>Whether all numbers are equal{{(
                fields.Length > 0 ? ", and the type's own fields too" : ""
            )}}.</summary>
            /// <param name="other">Any value.</param>
            public bool Equals({{self}} other) => {{data("this")}}.IsSameAs({{data("other")}}){{fields}};

            /// <inheritdoc/>
            public override bool Equals(object obj) => obj is {{self}} other && Equals(other);

            /// <summary>A hash of all numbers.</summary>
            public override int GetHashCode() => {{data("this")}}.Hash();

            /// <summary>Whether the values are equal.</summary>
            public static bool operator ==({{self}} left, {{self}} right) => left.Equals(right);

            /// <summary>Whether the values differ.</summary>
            public static bool operator !=({{self}} left, {{self}} right) => !left.Equals(right);
            """,
            $"global::System.IEquatable<{self}>"
        );
    }
}
