import { useEffect, useRef, useState } from 'preact/hooks';
import { count, fileSize } from '../words.js';
import { chosenFiles, droppedFiles, type Files } from './files.js';

/** Takes a drop anywhere on the page: the browser would leave the page for a file that missed its mark. */
function useDrops(onAdd: (files: Files) => void): boolean {
  const [isOver, setOver] = useState(false);
  const latest = useRef(onAdd);
  latest.current = onAdd;
  useEffect(() => {
    function follow(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type !== 'drop') return;
      location.hash = '#/';
      droppedFiles(event.dataTransfer).then((files) => latest.current(files));
    }
    const types = ['dragover', 'dragleave', 'drop'] as const;
    for (const type of types) addEventListener(type, follow);
    return () => {
      for (const type of types) removeEventListener(type, follow);
    };
  }, []);
  return isOver;
}

function Picker({ label, folder, onAdd }: { label: string; folder?: boolean; onAdd(files: Files): void }) {
  const input = useRef<HTMLInputElement>(null);
  function take({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    onAdd(chosenFiles(currentTarget.files));
    // Otherwise the same file, mended, would be no change.
    currentTarget.value = '';
  }
  return (
    <>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        {...(folder && { webkitdirectory: true })}
        onChange={take}
      />
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
    </>
  );
}

export function DropZone({ onAdd }: { onAdd(files: Files): void }) {
  const isOver = useDrops(onAdd);
  return (
    <div class={`drop ${isOver ? 'over' : ''}`}>
      <p>
        <b>Drop a grid file here, or a study with the files that it names</b>
        <span class="soft">
          A grid alone gets a starter study. The files may be loose, in a folder or in a zip
        </span>
      </p>
      <div class="row">
        <Picker label="Choose files" onAdd={onAdd} />
        <Picker label="Choose a folder" folder onAdd={onAdd} />
      </div>
    </div>
  );
}

export function FileChips({ files, onChange }: { files: Files; onChange(files: Files): void }) {
  const remove = (path: string) => onChange(new Map([...files].filter(([other]) => other !== path)));
  return (
    <>
      <div class="spread">
        <h3>{count(files.size, 'file')}</h3>
        <button type="button" class="quiet" onClick={() => onChange(new Map())}>
          Remove all
        </button>
      </div>
      <ul class="chips">
        {[...files].map(([path, { size }]) => (
          <li key={path}>
            <span>
              {path} <small>{fileSize(size)}</small>
            </span>
            <button type="button" class="quiet" aria-label={`Remove ${path}`} onClick={() => remove(path)}>
              ×
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
