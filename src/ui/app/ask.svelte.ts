export interface Question {
  readonly title: string;
  readonly text: string;
  /** Listed under the text. */
  readonly items?: readonly string[];
  readonly note?: string;
  /** The words on the two buttons. */
  readonly yes: string;
  readonly no?: string;
}

type Asked = Question & { answer(yes: boolean): void };

let asked = $state.raw<readonly Asked[]>([]);

export function question(): Asked | undefined {
  return asked[0];
}

/** Puts a question in a dialog, before a step that would take work away. */
export function ask(question: Question): Promise<boolean> {
  return new Promise((resolve) => {
    const own: Asked = {
      ...question,
      answer(yes) {
        asked = asked.filter((other) => other !== own);
        resolve(yes);
      },
    };
    asked = [...asked, own];
  });
}
