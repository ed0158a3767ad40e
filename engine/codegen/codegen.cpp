#include "engine/codegen/codegen.h"

#include "engine/codegen/c_writer.h"
#include "engine/codegen/firmware_builder.h"
#include "engine/codegen/python_writer.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/files/file_transaction.h"
#include "engine/files/files.h"
#include "engine/values/qt_bytes.h"

#include <QDir>

namespace t5 {

Result<GeneratedFiles> generateCode(const Project& project, const BuiltAssets& assets,
                                    CodeLanguage language, const QString& file,
                                    Diagnostics* warnings)
{
    Diagnostics unheard;
    return buildFirmware(project, assets, file).and_then([&](const Firmware& firmware) {
        return language == CodeLanguage::C
                   ? writeC(firmware, file, warnings != nullptr ? *warnings : unheard)
                   : writePython(firmware);
    });
}

Result<> writeGenerated(const GeneratedFiles& files, const QString& folder)
{
    FileTransaction transaction;
    for (const GeneratedFile& file : files) {
        const QString path = QDir(folder).filePath(file.path);
        const Bytes contents = copyOf(file.text.toUtf8());
        if (QFileInfo::exists(path)) {
            const auto earlier = readFile(path, 256 * megabyte);
            if (!earlier)
                return Failure(earlier.error());
            if (*earlier == contents)
                continue;
            if (!contains(ByteView(earlier->begin(), std::ranges::find(*earlier, '\n')),
                          toBytes(generatedMarker)))
                return fail(codes::writeFailed, path,
                            Tr::tr("This file was not generated, so it is not replaced. Move it, "
                                   "or choose another folder."));
        }
        transaction.write(path, contents);
    }
    return transaction.commit();
}

} // namespace t5
