// node run_lines.mjs MICROPYTHON.mjs FOLDER
// Runs each line of the input in a MicroPython that has the folder's files. This port collects
// garbage only between such calls.
import fs from "node:fs";
import readline from "node:readline";

const [port, folder] = process.argv.slice(2);
const { loadMicroPython } = await import(port);
const python = await loadMicroPython({ heapsize: 128 * 1024 });
for (const entry of fs.readdirSync(folder, { withFileTypes: true }).filter((each) => each.isFile()))
    python.FS.writeFile("/" + entry.name, fs.readFileSync(folder + "/" + entry.name));
for await (const line of readline.createInterface({ input: process.stdin })) {
    try {
        python.runPython(line);
    } catch (error) {
        console.error(error.message);
        process.exit(1);
    }
}
