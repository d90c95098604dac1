using ResultantGen.Algebra;
using ResultantGen.Algebra.Rings;
using ResultantGen.Algebra.Templates;
using ResultantGen.Generator.Graph;
using static System.FormattableString;

namespace ResultantGen.Generator.Systems;

/// <summary>Runs a formulation on expressions, which turns it into straight-line code with fixed pivots.</summary>
internal static class UnrolledElimination
{
    /// <summary>Longer code no longer fits the processor's caches, and fixed pivots lose too many digits in it.</summary>
    private const int MaxOperations = 12_000;

    /// <summary>The code of <c>IUnrolledSystemKernel.Eliminate</c>, or null if it is too long.</summary>
    public static LongRoutine? Of(Formulation formulation)
    {
        Template template = formulation.Template;
        ParametricSystem system = template.System;
        var code = new LongRoutine();
        var recorder = new SampledExpr.Recorder(code.Graph);
        SampledExpr[] slots = formulation.NewSlots(value => new SampledExpr(
            recorder,
            Expr.Of(Rational.FromDouble(value)),
            Residue.Of(value, template.Prime),
            default
        ));
        int count = system.Terms;
        Expr[] inputs = code.Input("coefficients", 2 * count);
        (int Degree, int Roundings)[] depths = system.Coefficients.Depths();
        Integer[] constants = system.Coefficients.At([], c => new Integer(c));
        for (int i = 0; i < count; i++)
        {
            Expr constant = Expr.Of(constants[i].Value);
            Expr error = (depths[i].Roundings + SampledExpr.Reserve) * recorder.Rounding(inputs[count + i]);
            slots[i] =
                depths[i].Degree == 0
                    ? new(recorder, constant, template.Instance[i], recorder.Rounding(constant))
                    : new(recorder, inputs[i], template.Instance[i], error, SampledExpr.Reserve);
        }

        // Only the template's pivots bear on the number of solutions, and none does if that is Bézout's.
        (Expr doubt, int number) = (default, 0);
        void Start(TemplateStage stage)
        {
            doubt = system.IsFilledBy(formulation.Count) ? default : recorder.Doubt;
            if (stage == formulation.Action)
                code.Stage("The action matrix, its Hessenberg form, and from that the polynomials.", "value");
            else
                code.Stage(
                    Invariant(
                        $"Matrix {++number} of the template, of degree {stage.Columns.Max(m => m.Degree)}: {stage.Reducers} known rows and {stage.Rows} new."
                    ),
                    Invariant($"basis{number}_")
                );
        }

        var polynomials = new SampledExpr[formulation.Length];
        formulation.Run<SampledExpr, PlainLoops<SampledExpr>>(
            slots,
            new SampledExpr[formulation.Room],
            polynomials,
            Start
        );
        code.Output("polynomials", [.. polynomials.Select(c => c.Value)], doubt);
        return code.Operations <= MaxOperations && code.FitsDoubles ? code : null;
    }
}
