import { memo, type ReactNode, type RefObject } from 'react';
import { notify } from '../../store/notices';
import { Menu, type MenuItem } from '../controls/Menu';
import { saveFile } from './save';

interface PictureMenuProps {
  picture: RefObject<SVGSVGElement | null>;
  name: string;
}

export const PictureMenu = memo(function PictureMenu({
  picture,
  name,
}: PictureMenuProps): ReactNode {
  const item = (type: string, detail: string, maker: 'toSvg' | 'toPng'): MenuItem => ({
    label: `Save as ${type}`,
    detail,
    async action() {
      try {
        const render = (await import('./picture'))[maker];
        if (picture.current)
          saveFile(`${name}.${type.toLowerCase()}`, await render(picture.current));
      } catch (error) {
        notify(`The ${type} could not be made: ${error}`);
      }
    },
  });
  const items = [
    item('SVG', 'Sharp at any size', 'toSvg'),
    item('PNG', 'For slides and chat', 'toPng'),
  ];
  return <Menu look="quiet" icon="picture" label="Save picture" items={items} />;
});
