/** The desktop app's exit status when it has itself told the organiser why it cannot start. */
export const REFUSED_TO_START = 78;
