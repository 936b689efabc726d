export type Child = Node | string | false | undefined | readonly Child[];

export function nodesOf(child: Child): (Node | string)[] {
  if (!child) return [];
  return typeof child === 'string' || child instanceof Node ? [child] : child.flatMap(nodesOf);
}

/** Makes an element. Strings become text nodes, and nothing here parses markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  classOrAttributes: string | Record<string, string | undefined>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  const attributes =
    typeof classOrAttributes === 'string' ? { class: classOrAttributes || undefined } : classOrAttributes;
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) made.setAttribute(name, value);
  made.append(...nodesOf(children));
  return made;
}

/** A disclosure whose content is made when it is first opened. */
export function disclosure(summary: Child, content: () => Child): HTMLElement {
  const details = element('details', '', element('summary', '', summary));
  details.addEventListener('toggle', () => details.append(...nodesOf(content())), { once: true });
  return details;
}
