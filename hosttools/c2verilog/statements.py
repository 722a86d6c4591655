"""Turns the statements of one copy of a function into blocks."""

from dataclasses import dataclass, replace

from c2acl2.expressions import Scope, variable_name
from c2acl2.lisp import Term
from c2acl2.scalars import BOOL, Scalar
from c2acl2.source import Node, kind
from c2acl2.statements import Function

from .flow import Block, Place
from .terms import Frame
from .values import Value, Variable


@dataclass(frozen=True)
class Body:
    frame: Frame
    result: Variable | None
    returning: Block
    breaking: Block | None = None
    continuing: Block | None = None

    def locate(self, node: Node) -> None:
        if node is not None and node.coord is not None:
            place = Place(self.frame.function, node.coord.file, node.coord.line)
            self.frame.machine.builder.place = place

    def value(self, node: Node, type_: Scalar, scope: Scope) -> Value:
        self.locate(node)
        before: list[Term] = []
        term = scope.converted(node, type_, before).term
        self.frame.bind(before)
        return self.frame.value(term)

    def effect(self, node: Node, scope: Scope) -> None:
        name = self.frame.function
        self.frame.bind(Function(name, scope.program.signatures[name]).effect(node, scope))

    def declare(self, node: Node, scope: Scope) -> Scope:
        type_ = scope.program.scalar(node.type)
        variable = self.frame.machine.builder.variable(f"{self.frame.function}.{node.name}", type_)
        self.frame.assign(variable, self.value(node.init, type_, scope))
        self.frame.names[variable_name(node.name)] = variable
        return scope.including(node, node.name, type_)

    def sequence(self, nodes: list[Node], scope: Scope) -> Scope:
        """Stops where c2acl2 does: at a statement that control cannot reach."""
        for node in nodes:
            if not self.frame.machine.builder.block.reached:
                break
            if kind(node) == "Decl":
                scope = self.declare(node, scope)
            else:
                self.statement(node, scope)
        return scope

    def branch(self, node: Node, scope: Scope) -> None:
        b = self.frame.machine.builder
        otherwise, join = b.new_block(), b.new_block()
        b.only_if(self.value(node.cond, BOOL, scope), otherwise)
        self.statement(node.iftrue, scope)
        b.jump(join, then=otherwise)
        self.statement(node.iffalse, scope)
        b.enter(join)

    def loop(self, node: Node, scope: Scope) -> None:
        b = self.frame.machine.builder
        if (start := getattr(node, "init", None)) is not None:
            scope = self.sequence(start.decls if kind(start) == "DeclList" else [start], scope)
        top, step, end = b.new_block(), b.new_block(), b.new_block()

        def test() -> None:
            if node.cond is not None and b.block.reached:
                b.only_if(self.value(node.cond, BOOL, scope), end)

        b.enter(top)
        if kind(node) != "DoWhile":
            test()
        replace(self, breaking=end, continuing=step).statement(node.stmt, scope)
        b.enter(step)
        self.sequence([getattr(node, "next", None)], scope)
        if kind(node) == "DoWhile":
            test()
        b.jump(top, then=end)

    def leave(self, node: Node, scope: Scope) -> None:
        type_ = scope.program.signatures[self.frame.function].result
        if self.result is not None and type_ is not None:
            self.frame.assign(self.result, self.value(node.expr, type_, scope))
        elif node.expr is not None:
            self.effect(node.expr, scope)
        self.frame.machine.builder.jump(self.returning)

    def statement(self, node: Node, scope: Scope) -> None:
        self.locate(node)
        match kind(node):
            case "NoneType" | "EmptyStatement":
                pass
            case "Compound":
                self.sequence(node.block_items or [], scope)
            case "If":
                self.branch(node, scope)
            case "For" | "While" | "DoWhile":
                self.loop(node, scope)
            case "Return":
                self.leave(node, scope)
            case "Break" if self.breaking:
                self.frame.machine.builder.jump(self.breaking)
            case "Continue" if self.continuing:
                self.frame.machine.builder.jump(self.continuing)
            case _:
                self.effect(node, scope)
