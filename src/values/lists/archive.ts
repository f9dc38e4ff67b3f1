import {type ListReader, type MachineList, orElse, withoutOctalEscapes} from './list.ts';

export const archiveMembers: MachineList = {
  title: 'In the archive',
  subjectWords: ['archive', 'zipfile', 'tarfile'],
  async read(reader, {subject}) {
    if (!subject) return [];
    // `./` keeps tar from reading `a:b.tar` as a file on the host `a`, and unzip from reading `-a.zip` as options.
    const path = subject.startsWith('/') ? subject : `./${subject}`;
    // unzip adds the ending by itself.
    const archive = await reader.firstPlainFile([path, `${path}.zip`]);
    return archive ? (await membersOf(archive, reader)).map((name) => [name]) : [];
  },
};

/** Zip files have many endings (jar, whl, docx), so one that does not look like a tar file is tried as both. */
async function membersOf(archive: string, reader: ListReader): Promise<string[]> {
  const asTar = async () => (await reader.lines(['tar', '-tf', archive], ['TAR_OPTIONS='])).map(withoutOctalEscapes);
  // unzip takes the archive's name as a pattern.
  const asZip = () => reader.lines(['unzip', '-Z1', archive.replace(/[*?[]/g, '[$&]')], ['ZIPINFO=', 'ZIPINFOOPT=']);
  if (/\.(?:tar(?:\.\w+)?|t[gbx]z2?|tzst)$/i.test(archive)) return asTar();
  return /\.zip$/i.test(archive) ? asZip() : asZip().catch(orElse(asTar));
}
