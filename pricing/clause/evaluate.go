package clause

import (
	"math/big"
	"strconv"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// maxBits bounds a ratio's size, so that steps that square each other cannot stall a request.
const maxBits = 8192

// evaluator computes formulas. It never changes a ratio that it was given.
type evaluator struct {
	values map[string]*big.Rat
	// unrounded skips all rounding, to read weights and effects off a formula.
	unrounded bool
}

// eval computes n. With terms set, each term of the outermost sum is rounded.
func (e evaluator) eval(n *Node, terms *int32) (*big.Rat, error) {
	below := terms
	if n.Op != Plus && n.Op != Minus {
		below = nil
	}
	args := make([]*big.Rat, len(n.Args))
	for i, arg := range n.Args {
		var err error
		args[i], err = e.eval(arg, below)
		if err != nil {
			return nil, err
		}
	}
	value, err := e.apply(n, args)
	if err != nil {
		return nil, err
	}
	if value.Num().BitLen()+value.Denom().BitLen() > maxBits {
		return nil, problem.New(problem.FormulaHuge)
	}
	return e.round(value, terms), nil
}

func (e evaluator) apply(n *Node, args []*big.Rat) (*big.Rat, error) {
	switch n.Op {
	case Literal:
		return n.Value.Rat(), nil
	case Symbol:
		if value, ok := e.values[n.Name]; ok {
			return value, nil
		}
		return nil, problem.New(problem.FormulaSymbol, strconv.Itoa(n.At), n.Name)
	case Negate:
		return new(big.Rat).Neg(args[0]), nil
	case Plus:
		return new(big.Rat).Add(args[0], args[1]), nil
	case Minus:
		return new(big.Rat).Sub(args[0], args[1]), nil
	case Times:
		return new(big.Rat).Mul(args[0], args[1]), nil
	case Over:
		if args[1].Sign() == 0 {
			return nil, problem.New(problem.FormulaByZero, strconv.Itoa(n.At))
		}
		return new(big.Rat).Quo(args[0], args[1]), nil
	case Lowest, Highest:
		best := args[0]
		for _, arg := range args[1:] {
			if (arg.Cmp(best) < 0) == (n.Op == Lowest) {
				best = arg
			}
		}
		return best, nil
	case Round:
		return e.round(args[0], new(int32(n.Args[1].Value.Int()))), nil
	case Trunc:
		return e.truncate(args[0], new(int32(n.Args[1].Value.Int()))), nil
	default:
		return args[0], nil
	}
}

func (e evaluator) round(r *big.Rat, places *int32) *big.Rat {
	if places == nil || e.unrounded {
		return r
	}
	return exact.FromRat(r, *places).Rat()
}

func (e evaluator) truncate(r *big.Rat, places *int32) *big.Rat {
	if places == nil || e.unrounded {
		return r
	}
	scale := exact.New(1, *places).Rat().Num()
	top := new(big.Int).Mul(r.Num(), scale)
	return new(big.Rat).SetFrac(top.Quo(top, r.Denom()), scale)
}
