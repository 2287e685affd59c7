// Package clause reads price-change formulas and evaluates them exactly, in ratios.
package clause

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/waermecheck/waermecheck/pricing/exact"
	"github.com/waermecheck/waermecheck/pricing/problem"
)

// Limits on a formula.
const (
	MaxLength = 2000
	MaxDepth  = 50
)

// Op is the kind of a node in a formula.
type Op string

// The nodes of a formula. The last four are the only calls that are allowed.
const (
	Literal Op = "number"
	Symbol  Op = "symbol"
	Group   Op = "()"
	Negate  Op = "neg"
	Plus    Op = "+"
	Minus   Op = "-"
	Times   Op = "*"
	Over    Op = "/"
	Lowest  Op = "min"
	Highest Op = "max"
	Round   Op = "round"
	Trunc   Op = "trunc"
)

// Node is a parsed formula.
type Node struct {
	Op    Op
	Name  string
	Value exact.Number
	Args  []*Node
	// At is the character, from 1, at which the node stands in the text.
	At int
}

// Each replacement is one character for one, so that places in messages stay right.
var typeset = strings.NewReplacer(
	"×", "*", "·", "*", "÷", "/", "−", "-", "–", "-", "[", "(", "]", ")", "\n", " ", "\r", " ", "\u00a0", " ",
	"₀", "0", "₁", "1", "₂", "2",
)

// Plain spells typeset signs and subscripts as a keyboard does: I₀ becomes I0.
func Plain(text string) string { return typeset.Replace(text) }

// Parse reads a formula of numbers, symbols, + − × ÷, brackets and the calls
// min, max, round and trunc.
func Parse(text string) (*Node, error) {
	if utf8.RuneCountInString(text) > MaxLength {
		return nil, problem.New(problem.FormulaTooLong, strconv.Itoa(MaxLength))
	}
	r := reader{text: Plain(text), files: token.NewFileSet()}
	// Go's parser would drop these as comments, and with them part of the formula.
	for _, comment := range []string{"//", "/*"} {
		if i := strings.Index(r.text, comment); i >= 0 {
			return nil, problem.New(problem.FormulaSyntax, strconv.Itoa(r.column(i)))
		}
	}
	tree, err := parser.ParseExprFrom(r.files, "", r.text, parser.SkipObjectResolution)
	if err != nil {
		offset := 0
		if list, ok := errors.AsType[scanner.ErrorList](err); ok && len(list) > 0 {
			offset = list[0].Pos.Offset
		}
		return nil, problem.New(problem.FormulaSyntax, strconv.Itoa(r.column(offset)))
	}
	return r.node(tree, 0)
}

type reader struct {
	text  string
	files *token.FileSet
}

func (r reader) column(offset int) int {
	return utf8.RuneCountInString(r.text[:min(offset, len(r.text))]) + 1
}

func (r reader) at(pos token.Pos) int { return r.column(r.files.Position(pos).Offset) }

var operators = map[token.Token]Op{token.ADD: Plus, token.SUB: Minus, token.MUL: Times, token.QUO: Over}

// node converts the allowed part of Go's syntax. Brackets, calls and signs each
// count as a level; a long sum does not.
func (r reader) node(e ast.Expr, depth int) (*Node, error) {
	at := r.at(e.Pos())
	if depth > MaxDepth {
		return nil, problem.New(problem.FormulaTooDeep, strconv.Itoa(at), strconv.Itoa(MaxDepth))
	}
	switch e := e.(type) {
	case *ast.Ident:
		return &Node{Op: Symbol, Name: e.Name, At: at}, nil
	case *ast.BasicLit:
		if value, err := exact.Parse(e.Value); err == nil {
			return &Node{Op: Literal, Value: value, At: at}, nil
		}
	case *ast.ParenExpr:
		return r.parent(Group, at, depth+1, e.X)
	case *ast.UnaryExpr:
		if e.Op == token.SUB {
			return r.parent(Negate, at, depth+1, e.X)
		}
	case *ast.BinaryExpr:
		at = r.at(e.OpPos)
		if op, ok := operators[e.Op]; ok {
			return r.parent(op, at, depth, e.X, e.Y)
		}
	case *ast.CallExpr:
		if name, ok := e.Fun.(*ast.Ident); ok && !e.Ellipsis.IsValid() {
			return r.call(name.Name, at, depth+1, e.Args)
		}
		at = r.at(e.Lparen)
	}
	return nil, problem.New(problem.FormulaSyntax, strconv.Itoa(at))
}

func (r reader) parent(op Op, at, depth int, args ...ast.Expr) (*Node, error) {
	n := &Node{Op: op, At: at}
	for _, arg := range args {
		child, err := r.node(arg, depth)
		if err != nil {
			return nil, err
		}
		n.Args = append(n.Args, child)
	}
	return n, nil
}

func (r reader) call(name string, at, depth int, args []ast.Expr) (*Node, error) {
	refused := problem.New(problem.FormulaCall, strconv.Itoa(at), name)
	op := Op(name)
	rounds := op == Round || op == Trunc
	if len(args) < 2 || (!rounds && op != Lowest && op != Highest) {
		return nil, refused
	}
	n, err := r.parent(op, at, depth, args...)
	if err != nil || !rounds {
		return n, err
	}
	places := n.Args[1]
	if len(args) > 2 || places.Op != Literal || !places.Value.IsWhole() || places.Value.Int() > exact.MaxPlaces {
		return nil, refused
	}
	return n, nil
}

// Walk calls visit for n and everything below it, from left to right.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, arg := range n.Args {
		arg.Walk(visit)
	}
}

// Check parses a formula and refuses the first symbol that is not known.
func Check(text string, known func(symbol string) bool) error {
	tree, err := Parse(text)
	if err != nil {
		return err
	}
	tree.Walk(func(n *Node) {
		if err == nil && n.Op == Symbol && !known(n.Name) {
			err = problem.New(problem.FormulaSymbol, strconv.Itoa(n.At), n.Name)
		}
	})
	return err
}
