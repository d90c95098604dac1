using Microsoft.CodeAnalysis;
using ResultantGen.Algebra.Rings;

namespace ResultantGen.Generator;

/// <summary>What a derivation gave: the members to generate, or else a diagnostic and its detail.</summary>
internal sealed record Outcome(Facade? Facade, DiagnosticDescriptor? Failure = null, string Detail = "");

/// <summary>A valid declaration whose members depend on algebra that is yet to be done.</summary>
internal abstract record Derivation(TypeDeclaration Type)
{
    public abstract Outcome Run(CancellationToken cancellation);

    /// <summary>A name for a kernel that belongs to this type alone.</summary>
    protected string KernelName(string prefix) => prefix + Type.FileName.Replace('-', '_');

    /// <summary>The result of a computation, or null if it takes more products of small terms than a budget.</summary>
    protected static T? Within<T>(long budget, Func<T?> compute, CancellationToken cancellation)
        where T : class
    {
        using var work = new Work(cancellation, budget);
        try
        {
            return compute();
        }
        catch (Exception limit) when (limit is NotSupportedException or OverflowException)
        {
            return null;
        }
    }
}
