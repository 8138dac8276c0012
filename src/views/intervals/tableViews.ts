// Only a user's own data needs these. They load with @tanstack/react-virtual, which is heavy.
export { DataPanel } from './data/DataPanel';
export { Headline } from './data/Headline';
export { resultBlob, saveResult } from './data/tableDownload';
export { DayRows } from './days/DayRows';
export { GroupPicker } from './groups/GroupPicker';
export { GroupLanes } from './groups/GroupLanes';
export { ViewPicker } from './groups/ViewPicker';
export { Reading } from './reading/Reading';
export { ZonePicker } from './reading/ZonePicker';
export { Suggestions } from './Suggestions';
