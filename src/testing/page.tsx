import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { openLink } from '../store/navigation';
import { App } from '../views/shell/App';

export function renderPage(tab, fields) {
  openLink(`#/${tab}?${new URLSearchParams(fields)}`);
  render(<App />);
  return userEvent.setup();
}

export const field = (name) => screen.getByRole('textbox', { name });
export const button = (name) => screen.getByRole('button', { name });
export const textOf = (testId) => screen.getByTestId(testId).textContent;
