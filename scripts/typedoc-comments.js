// A typedoc plugin that warns of each public name with no comment. typedoc's own check also wants one on every setter,
// and on each member of an inline type such as `{ id: number }`.
import { Application, ReflectionKind as Kind } from "typedoc";

const NEEDS_COMMENT =
  Kind.ClassOrInterface | Kind.FunctionOrMethod | Kind.VariableOrProperty | Kind.Accessor | Kind.TypeAlias;

const hasComment = (reflection) =>
  [reflection, ...reflection.getAllSignatures(), ...(reflection.type?.declaration?.signatures ?? [])].some((part) =>
    part.hasComment(),
  );

export function load(app) {
  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    for (const reflection of project.getReflectionsByKind(NEEDS_COMMENT)) {
      if (reflection.parent.kindOf(Kind.TypeLiteral) || reflection.name === "prototype" || hasComment(reflection))
        continue;
      app.logger.warn(`${reflection.getFriendlyFullName()} has no comment.`);
    }
  });
}
