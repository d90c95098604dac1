using Microsoft.CodeAnalysis;
using ResultantGen.Algebra.Rings;
using ResultantGen.Generator.Model;

namespace ResultantGen.Generator.Facades;

/// <summary>What a derivation gave: the members to generate, or else a diagnostic and a detail for each report of it.</summary>
internal sealed record Outcome(Facade? Facade, DiagnosticDescriptor? Failure, EquatableArray<string> Details)
{
    /// <summary>Listed once, and not on each edit of the user's members.</summary>
    private EquatableArray<Member> Released { get; init; }

    public static Outcome Of(Facade facade) =>
        new(facade, null, default) { Released = new(facade.MembersIn(facade.Released())) };

    public static Outcome Refusal(DiagnosticDescriptor failure, string detail = "") =>
        new(null, failure, new([detail]));

    /// <summary>The outcome in a type that has names of its own.</summary>
    public Outcome Beside(Scope scope) =>
        scope.Declared.Where(own => Released.Any(own.ClashesWith)).Select(own => own.Display).ToList()
            is [_, ..] clashes
            ? new(null, Diagnostics.MemberClash, new(clashes))
            : this with
            {
                Facade = Facade?.Beside(scope),
            };
}

/// <summary>A valid declaration whose members need no algebra.</summary>
internal sealed record Immediate(Facade Facade) : Derivation(Facade.Type)
{
    public override Outcome Run(CancellationToken cancellation) => Outcome.Of(Facade);
}

/// <summary>A valid declaration whose members depend on algebra that is yet to be done.</summary>
internal abstract record Derivation(TypeDeclaration Type)
{
    /// <summary>Leaves a coefficient's terms some range before they overflow.</summary>
    protected const int MaxBits = 900;

    /// <summary>More terms in one method would take it past the size that the JIT optimises.</summary>
    protected const int MaxTerms = 2000;

    protected const int MaxDegree = 200;

    public abstract Outcome Run(CancellationToken cancellation);

    protected static Outcome OverBudget(string cause) => Outcome.Refusal(Diagnostics.OverBudget, cause);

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
