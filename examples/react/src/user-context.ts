import { createContext } from 'react';
import type { Person } from './model.js';

/** Who is signed in. The layout provides it, and pages and modals read it. */
export const UserContext = createContext<Person | undefined>(undefined);
