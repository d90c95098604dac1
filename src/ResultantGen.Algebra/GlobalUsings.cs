// Z[t], and Z[t][s] with s as the outer variable.
global using Bivariate = ResultantGen.Algebra.Rings.Univariate<ResultantGen.Algebra.Rings.Univariate<ResultantGen.Algebra.Rings.Integer>>;
global using IntegerPolynomial = ResultantGen.Algebra.Rings.Univariate<ResultantGen.Algebra.Rings.Integer>;
// Z[x_0, x_1, ...], sparse.
global using Multivariate = ResultantGen.Algebra.Rings.Sparse<ResultantGen.Algebra.Rings.Integer>;
