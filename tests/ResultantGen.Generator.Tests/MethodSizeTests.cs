using System.Reflection;
using System.Reflection.Emit;

namespace ResultantGen.Generator.Tests;

/// <summary>Past any of these counts RyuJIT compiles a method without optimising it, which makes it several times slower.</summary>
public class MethodSizeTests
{
    private const int MaxBytes = 60_000;
    private const int MaxInstructions = 20_000;
    private const int MaxLocalAccesses = 8_000;

    /// <summary>It stops inlining soon after this.</summary>
    private const int MaxLocals = 900;

    private static readonly Dictionary<short, OpCode> s_codes = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null))
        .ToDictionary(code => code.Value);

    [Fact]
    public void TheLargestDeclarationsStayWithinWhatTheJitOptimises()
    {
        const string Power = ", Rational = true, Basis = PolynomialBasis.Power)";
        string[] attributes =
        [
            .. from shape in new[]
            {
                "PlaneCurve(3",
                "PlaneCurve(4",
                "PlaneCurve(12",
                "SpaceCurve(3",
                "SpaceCurve(12",
                "TensorPatch(5, 5",
                "TrianglePatch(4",
            }
            from options in new[] { ", Rational = true)", Power }
            select shape + options,
            "PlaneCurve(9)",
            "PlaneCurve(5, Rational = true), IntersectsWith(typeof(A0), typeof(A1))",
            "Resultant(6, 6)",
            "Resultant(14, 14)",
            "Resultant(2, 2, 2, Variables = \"x, y\")",
            "Resultant(3, 3, 3, Variables = \"x, y\")",
            "DixonResultant(2, 2)",
            """Eliminate("t = a + b + c + d + 1", "t^12 = e", Unknowns = "t", Parameters = "a, b, c, d, e")""",
            """PolynomialSystem("x^3 + a y^2 z + b x y = 1", "y^3 + c z^2 x + d y z = 2", "z^3 + e x^2 y + f z x = 3", Unknowns = "x, y, z", Parameters = "a, b, c, d, e, f")""",
        ];
        string source = string.Concat(
            attributes.Select((attribute, i) => $"[{attribute}] partial struct A{i} {{ }}\n")
        );
        const BindingFlags All =
            BindingFlags.Public
            | BindingFlags.NonPublic
            | BindingFlags.Instance
            | BindingFlags.Static
            | BindingFlags.DeclaredOnly;
        var sizes = Assembly
            .Load(Harness.Build(Harness.Compile(source)))
            .GetTypes()
            .SelectMany(type => type.GetMethods(All).Concat<MethodBase>(type.GetConstructors(All)))
            .Where(method => method.GetMethodBody() is not null)
            .Select(method =>
            {
                MethodBody body = method.GetMethodBody();
                OpCode[] codes = [.. Instructions(body.GetILAsByteArray())];
                int accesses = codes.Count(code =>
                    code.Name.Length >= 5 && code.Name[..5] is "ldloc" or "stloc" or "ldarg" or "starg"
                );
                return (
                    Name: $"{method.DeclaringType.Name}.{method.Name}",
                    Bytes: body.GetILAsByteArray().Length,
                    Instructions: codes.Length,
                    Accesses: accesses,
                    Locals: body.LocalVariables.Count
                );
            })
            .ToList();

        Assert.InRange(sizes.Max(size => size.Accesses), 2_000, int.MaxValue);
        Assert.Equal(
            "",
            string.Join(
                "\n",
                sizes.Where(size =>
                    size
                        is not {
                            Bytes: < MaxBytes,
                            Instructions: < MaxInstructions,
                            Accesses: < MaxLocalAccesses,
                            Locals: < MaxLocals
                        }
                )
            )
        );
    }

    private static IEnumerable<OpCode> Instructions(byte[] il)
    {
        for (int i = 0; i < il.Length; )
        {
            OpCode code = s_codes[(short)(il[i] == 0xFE ? 0xFE00 | il[i + 1] : il[i])];
            i += code.Size;
            i += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(il, i),
                _ => 4,
            };
            yield return code;
        }
    }
}
