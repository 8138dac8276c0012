import { memo, type ReactNode, type RefObject } from 'react';
import { LANE_ROLES, type InputLane } from '../../engine/intervals/picture';
import { counted } from '../../engine/sentence';
import { PASTED, type Source } from '../../job/document';
import { isBundle } from '../../read/text';
import { addFiles, openFiles, typeList, typeSecond } from '../../store/intervals/input';
import { Icon, type IconName } from '../controls/Icon';
import { Summary } from '../controls/Summary';
import { TextField } from '../controls/TextField';

interface ListFieldProps {
  field: InputLane;
  label: string;
  placeholder: string;
  source: Source;
  hasError: boolean;
  multiline: boolean;
  ref: RefObject<HTMLTextAreaElement | null>;
}

interface FileButtonProps {
  name: string;
  icon: IconName;
  isNamed?: boolean;
  /** The list to open the files as. With none, they are added to the first. */
  field?: InputLane;
}

// This is memoised because a drag changes the field's text in every frame, but never its buttons.
const FileButton = memo(function FileButton({
  name,
  icon,
  isNamed,
  field,
}: FileButtonProps): ReactNode {
  return (
    <label
      className="button file-button"
      title={`${name}: CSV, TSV, BED, GFF, JSON, a workbook or a calendar`}
    >
      <Icon name={icon} />
      <span className={isNamed ? 'wide-only' : 'unseen'}>{name}</span>
      <input
        type="file"
        multiple
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          if (files.length > 0) void (field ? openFiles(field, files) : addFiles(files));
          // Otherwise the same file could not be chosen twice running.
          target.value = '';
        }}
      />
    </label>
  );
});

/** One of the two lists: its text or, if that is too long, a summary, and a button to open a file. */
export function ListField({
  field,
  source: { text, file, also = [], parsed },
  hasError,
  ...rest
}: ListFieldProps): ReactNode {
  const [tone, onChange] = [LANE_ROLES[field], field === 'given' ? typeList : typeSecond];
  const { list, groups } = parsed?.value ?? {};
  const size =
    counted(list?.starts.length ?? 0, 'interval') +
    (groups ? ` in ${counted(groups.length, 'group')}` : '');
  return (
    <div className={`${field}-field list-and-file`}>
      {text === null || (also.length > 0 && isBundle(text)) ? (
        <Summary
          label={rest.label}
          tone={tone}
          size={size}
          detail={[file, ...also].map((each) => each?.name).join(', ')}
          onClear={() => onChange('')}
        />
      ) : (
        <TextField
          {...rest}
          tone={tone}
          value={text}
          errorId={hasError && `${field}-error`}
          onChange={onChange}
        />
      )}
      <FileButton
        name={field === 'given' ? 'Open file' : 'Open second file'}
        icon="file"
        isNamed={field === 'given'}
        field={field}
      />
      {field === 'given' && file && file.name !== PASTED && (
        <FileButton name="Add a file" icon="plus" />
      )}
    </div>
  );
}
