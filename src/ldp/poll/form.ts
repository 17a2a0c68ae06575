/** Forms escape the braces when they make a prefilled link. */
const PLACE_FOR_CODE = /(\{|%7B)code(\}|%7D)/gi;

/** The address of the teacher's form with a code filled in; nothing if it is not one to send students to. */
export function formLink(form: string, code: string): URL | undefined {
  try {
    const [link, other] = [code, `${code}0`].map((text) => new URL(form.replace(PLACE_FOR_CODE, text)));
    // A name before the host, or a code inside it, would hide where the link leads.
    const isPlain =
      link.protocol === 'https:' && !link.username && !link.password && link.host === other.host;
    return isPlain && link.href !== other.href ? link : undefined;
  } catch {
    return undefined;
  }
}
