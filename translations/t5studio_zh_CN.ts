<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en_GB">
<context>
    <name>t5</name>
    <message>
        <source>must be %1</source>
        <translation>必须是%1</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>用法</translation>
    </message>
    <message>
        <source>OPTIONS</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>SUBCOMMAND</source>
        <translation>子命令</translation>
    </message>
    <message>
        <source>Positionals</source>
        <translation>位置参数</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>必需</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>需要</translation>
    </message>
    <message>
        <source>Excludes</source>
        <translation>不能同时使用</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>Subcommands</source>
        <translation>子命令</translation>
    </message>
    <message>
        <source>Print this help message and exit</source>
        <translation>显示本帮助并退出</translation>
    </message>
    <message>
        <source>Run with --help for more information.</source>
        <translation>加上 --help 可查看更多信息。</translation>
    </message>
    <message>
        <source>must not be empty</source>
        <translation>不能为空</translation>
    </message>
    <message>
        <source>T5 Studio for scripts: emulate, compile and export for DWIN T5UIC1 and T5L displays.</source>
        <translation>供脚本使用的 T5 Studio：为迪文串口屏进行模拟、编译和导出。</translation>
    </message>
    <message>
        <source>Print the version and exit</source>
        <translation>显示版本并退出</translation>
    </message>
    <message>
        <source>Exit status: 0 done (warnings allowed), 1 the input or device is at fault, 2 wrong usage.</source>
        <translation>退出状态：0 完成（可有警告），1 输入或设备有问题，2 用法错误。</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>示例：</translation>
    </message>
    <message>
        <source>%1: this would be overwritten by the output. Name another file.</source>
        <translation>%1：该文件会被输出覆盖。请指定另一个文件。</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 到 %2 之间的整数</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>以下之一：%1</translation>
    </message>
    <message>
        <source>As JSON</source>
        <translation>以 JSON 输出</translation>
    </message>
    <message>
        <source>The opposite</source>
        <translation>与之相反</translation>
    </message>
    <message>
        <source>Start from this file, and keep its unknown bytes. It may be the output</source>
        <translation>以此文件为基础，并保留其中的未知字节。可以与输出是同一文件</translation>
    </message>
    <message>
        <source>The screen, 0 to 8 (default: 0, 480x272)</source>
        <translation>显示屏选择，0 到 8（默认：0，480x272）</translation>
    </message>
    <message>
        <source>Make kernel V2.3 and later take the screen from this file</source>
        <translation>让 V2.3 及以后的内核采用此文件中的显示屏选择</translation>
    </message>
    <message>
        <source>90 for an Ender-3 V2 (default: 0)</source>
        <translation>Ender-3 V2 为 90（默认：0）</translation>
    </message>
    <message>
        <source>In MHz (default: 400)</source>
        <translation>单位 MHz（默认：400）</translation>
    </message>
    <message>
        <source>The nearest that the panel can do is taken (default: 115200)</source>
        <translation>取串口屏能达到的最接近值（默认：115200）</translation>
    </message>
    <message>
        <source>Frames carry a CRC</source>
        <translation>数据帧带 CRC 校验</translation>
    </message>
    <message>
        <source>Show picture 0 at power-on (the default)</source>
        <translation>上电显示 0# 图片（默认）</translation>
    </message>
    <message>
        <source>Start clock calibration; this can ruin the baud rate</source>
        <translation>启动时钟校准；这可能使波特率失准</translation>
    </message>
    <message>
        <source>Say that the calibration signal will be there</source>
        <translation>确认届时会提供校准信号</translation>
    </message>
    <message>
        <source>The panel loads it as T5UIC1.CFG</source>
        <translation>串口屏按 T5UIC1.CFG 这个名称加载它</translation>
    </message>
    <message>
        <source>Add --confirm-calibration if you have that signal.</source>
        <translation>如果确有该信号，请加上 --confirm-calibration。</translation>
    </message>
    <message>
        <source>It starts clock calibration. The new file does not.</source>
        <translation>它会启动时钟校准。新文件不会。</translation>
    </message>
    <message>
        <source>Show or write the panel&apos;s settings file</source>
        <translation>显示或写入串口屏的配置文件</translation>
    </message>
    <message>
        <source>Each setting, one a line</source>
        <translation>列出各项配置，每行一项</translation>
    </message>
    <message>
        <source>Write a settings file</source>
        <translation>写入配置文件</translation>
    </message>
    <message>
        <source>Of the size that fills the cell (default: 100)</source>
        <translation>相对于填满字格的大小（默认：100）</translation>
    </message>
    <message>
        <source>Raise it by this much of the cell</source>
        <translation>按字格高度的这一比例上移</translation>
    </message>
    <message>
        <source>Lower is bolder (default: 50)</source>
        <translation>越小越粗（默认：50）</translation>
    </message>
    <message>
        <source>A TTF, OTF, BDF or PCF file</source>
        <translation>TTF、OTF、BDF 或 PCF 文件</translation>
    </message>
    <message>
        <source>For the GB2312 block (default: FONT if it has Chinese, else the built-in)</source>
        <translation>用于 GB2312 汉字库（默认：FONT 含中文时用它，否则用内置字体）</translation>
    </message>
    <message>
        <source>A font holds one size of big digits (default: 64x120)</source>
        <translation>一个字库只能有一种大号数字（默认：64x120）</translation>
    </message>
    <message>
        <source>The panel loads it as 0T5UIC1.HZK</source>
        <translation>串口屏按 0T5UIC1.HZK 这个名称加载它</translation>
    </message>
    <message>
        <source>A font file</source>
        <translation>字库文件</translation>
    </message>
    <message>
        <source>Also give the big digits a sheet</source>
        <translation>同时导出大号数字的字形表</translation>
    </message>
    <message>
        <source>For a PNG sheet of each size</source>
        <translation>存放各字号的 PNG 字形表</translation>
    </message>
    <message>
        <source>The sheets, as unpack writes them</source>
        <translation>unpack 写出的字形表</translation>
    </message>
    <message>
        <source>Restore broken QR tables even if no sheet was changed</source>
        <translation>即使字形表没有改动，也修复损坏的二维码数据表</translation>
    </message>
    <message>
        <source>Build, unpack or pack a font file</source>
        <translation>生成、解包或打包字库文件</translation>
    </message>
    <message>
        <source>Draw every size from a desktop font</source>
        <translation>用桌面字体绘制所有字号</translation>
    </message>
    <message>
        <source>Write the glyphs as PNG sheets</source>
        <translation>把字形写成 PNG 字形表</translation>
    </message>
    <message>
        <source>Make a font file of PNG sheets</source>
        <translation>用 PNG 字形表生成字库文件</translation>
    </message>
    <message>
        <source>An ICL file</source>
        <translation>ICL 文件</translation>
    </message>
    <message>
        <source>For the icons&apos; own JPEGs, such as 012.jpg</source>
        <translation>存放各图标的 JPEG 文件，如 012.jpg</translation>
    </message>
    <message>
        <source>Images whose names start with their numbers</source>
        <translation>文件名以编号开头的图像</translation>
    </message>
    <message>
        <source>For what is not a JPEG for the panel already (default: 92)</source>
        <translation>用于还不是串口屏可用 JPEG 的图像（默认：92）</translation>
    </message>
    <message>
        <source>The ICL file; its name&apos;s number is its first slot</source>
        <translation>ICL 文件；文件名中的数字是其起始分区</translation>
    </message>
    <message>
        <source>List, unpack or pack the images of a T5L panel</source>
        <translation>列出、解包或打包 T5L 串口屏的图像</translation>
    </message>
    <message>
        <source>Each image&apos;s number, size and bytes, one a line</source>
        <translation>列出各图像的编号、尺寸和字节数，每行一个</translation>
    </message>
    <message>
        <source>Write each image as a standard JPEG</source>
        <translation>把每个图像写成标准 JPEG</translation>
    </message>
    <message>
        <source>Make an ICL file of a folder of images</source>
        <translation>用文件夹中的图像生成 ICL 文件</translation>
    </message>
    <message>
        <source>An icon library</source>
        <translation>图标库</translation>
    </message>
    <message>
        <source>For what is not a JPEG for the panel already (default: 95)</source>
        <translation>用于还不是串口屏可用 JPEG 的图像（默认：95）</translation>
    </message>
    <message>
        <source>Lower the quality until it fits this many banks</source>
        <translation>降低质量，直到能放入这么多个存储空间</translation>
    </message>
    <message>
        <source>a colour such as 082030</source>
        <translation>颜色，如 082030</translation>
    </message>
    <message>
        <source>What transparent parts become (default: black, for filtering)</source>
        <translation>透明部分变成的颜色（默认：黑色，便于背景滤除）</translation>
    </message>
    <message>
        <source>The library; its name&apos;s number is its first bank</source>
        <translation>图标库；文件名中的数字是其起始存储空间</translation>
    </message>
    <message>
        <source>PNG, JPEG, BMP, GIF, SVG and more</source>
        <translation>PNG、JPEG、BMP、GIF、SVG 等</translation>
    </message>
    <message>
        <source>a size such as 480x272, of at most 2048 a side</source>
        <translation>尺寸，如 480x272，每边最多 2048</translation>
    </message>
    <message>
        <source>The panel&apos;s, as its glass lies</source>
        <translation>串口屏的物理分辨率</translation>
    </message>
    <message>
        <source>The panel&apos;s; 90 for an Ender-3 V2</source>
        <translation>串口屏的显示方向；Ender-3 V2 为 90</translation>
    </message>
    <message>
        <source>If the shapes differ (default: cover)</source>
        <translation>宽高比不同时的处理方式（默认：cover）</translation>
    </message>
    <message>
        <source>four numbers such as 0,100,960,544</source>
        <translation>四个数字，如 0,100,960,544</translation>
    </message>
    <message>
        <source>Use only this part of the image</source>
        <translation>只使用图像的这一部分</translation>
    </message>
    <message>
        <source>Turn the image clockwise, after cropping</source>
        <translation>裁剪后把图像顺时针旋转</translation>
    </message>
    <message>
        <source>Within 32,768 bytes</source>
        <translation>不超过 32,768 字节</translation>
    </message>
    <message>
        <source>List, unpack or pack an icon library</source>
        <translation>列出、解包或打包图标库</translation>
    </message>
    <message>
        <source>Each icon&apos;s number, size, bytes and sampling, one a line</source>
        <translation>列出各图标的编号、尺寸、字节数和采样格式，每行一个</translation>
    </message>
    <message>
        <source>Write each icon as a file</source>
        <translation>把每个图标写成文件</translation>
    </message>
    <message>
        <source>Make a library of a folder of images</source>
        <translation>用文件夹中的图像生成图标库</translation>
    </message>
    <message>
        <source>Make the best full-screen JPEG that the panel takes</source>
        <translation>生成串口屏可用的最佳全屏 JPEG</translation>
    </message>
    <message>
        <source>The host&apos;s line</source>
        <translation>主机线路</translation>
    </message>
    <message>
        <source>Make a pseudo-terminal, and this link to it</source>
        <translation>创建伪终端，以及指向它的这个链接</translation>
    </message>
    <message>
        <source>Listen there; on the loopback address unless one is given</source>
        <translation>在此监听；未给出地址时只用回环地址</translation>
    </message>
    <message>
        <source>A serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>In place of the set&apos;s baud rate</source>
        <translation>代替文件集中的波特率</translation>
    </message>
    <message>
        <source>Save the screen at the end</source>
        <translation>结束时保存屏幕画面</translation>
    </message>
    <message>
        <source>Save all that the host sent</source>
        <translation>保存主机发送的全部数据</translation>
    </message>
    <message>
        <source>its folder cannot be made</source>
        <translation>无法创建其所在文件夹</translation>
    </message>
    <message>
        <source>Ready on %1. Ctrl+C stops.</source>
        <translation>已在 %1 就绪。按 Ctrl+C 停止。</translation>
    </message>
    <message>
        <source>Take as long as the wire and a panel do, and lose what comes too fast</source>
        <translation>耗时与真实线路和串口屏相同，来得太快的数据会丢失</translation>
    </message>
    <message>
        <source>Keep animations on their first frame, as render does</source>
        <translation>与 render 一样，让动画停在第一帧</translation>
    </message>
    <message>
        <source>Lose one of the host&apos;s bytes in N</source>
        <translation>主机每发 N 个字节丢失一个</translation>
    </message>
    <message>
        <source>Lose one reply in N</source>
        <translation>每 N 个应答丢失一个</translation>
    </message>
    <message>
        <source>Extension port: %1</source>
        <translation>扩展串口：%1</translation>
    </message>
    <message>
        <source>Pass the bytes to and from a real panel there; without it, only listen</source>
        <translation>与该处的真实串口屏双向转发；不指定则只监听</translation>
    </message>
    <message>
        <source>Listen to a host, or sit between it and its panel</source>
        <translation>监听主机，或串接在主机与串口屏之间</translation>
    </message>
    <message>
        <source>standard output cannot be written. Check the free space.</source>
        <translation>无法写入标准输出。请检查剩余空间。</translation>
    </message>
    <message>
        <source>A subcommand is required</source>
        <translation>缺少子命令</translation>
    </message>
    <message>
        <source>The following argument was not expected: %1</source>
        <translation>无法识别此参数：%1</translation>
    </message>
    <message>
        <source>The following arguments were not expected: %1</source>
        <translation>无法识别这些参数：%1</translation>
    </message>
    <message>
        <source>Exactly 1 option from [%1] is required</source>
        <translation>必须从 [%1] 中选用一个选项</translation>
    </message>
    <message>
        <source>Exactly 1 option from [%1] is required and %2 were given</source>
        <translation>必须从 [%1] 中选用一个选项，但给出了 %2 个</translation>
    </message>
    <message>
        <source>At least 1 option from [%1] is required</source>
        <translation>必须从 [%1] 中至少选用一个选项</translation>
    </message>
    <message>
        <source>%1: 1 required %2 missing</source>
        <translation>%1：缺少其值 %2</translation>
    </message>
    <message>
        <source>%1: At Most 1 required but received %2</source>
        <translation>%1：最多一个值，但给出了 %2 个</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>缺少 %1</translation>
    </message>
    <message>
        <source>%1 requires %2</source>
        <translation>%1 需要 %2</translation>
    </message>
    <message>
        <source>%1 excludes %2</source>
        <translation>%1 不能与 %2 同时使用</translation>
    </message>
    <message>
        <source>[Option Group: %1]</source>
        <translation>[选项组：%1]</translation>
    </message>
    <message>
        <source>[Exactly 1 of the following options is required]</source>
        <translation>[必须从以下选项中选用一个]</translation>
    </message>
    <message>
        <source>[Between 1 and %1 of the follow options are required]</source>
        <translation>[必须从以下选项中选用 1 到 %1 个]</translation>
    </message>
    <message>
        <source>In place of the project&apos;s baud rate</source>
        <translation>代替工程中的波特率</translation>
    </message>
    <message>
        <source>A set, or a .t5proj file</source>
        <translation>文件集或 .t5proj 文件</translation>
    </message>
    <message>
        <source>The rate to try first; the usual ones are tried too</source>
        <translation>首先尝试的波特率；常用波特率也会尝试</translation>
    </message>
    <message>
        <source>Also the banks that have not changed; use it after loading an SD card</source>
        <translation>未改变的存储空间也上传；用 SD 卡下载过之后请用此项</translation>
    </message>
    <message>
        <source>Keep no record in the panel&apos;s data flash, and send every bank</source>
        <translation>不在串口屏的 Flash 数据存储器中保存记录，并发送所有存储空间</translation>
    </message>
    <message>
        <source>Do not ask, even at a terminal</source>
        <translation>即使在终端中也不询问</translation>
    </message>
    <message>
        <source>Overwrite banks %1 of the panel&apos;s flash? They cannot be read back first. [y/N] </source>
        <translation>要覆盖串口屏 Flash 的存储空间 %1 吗？其内容无法事先读回。[y/N] </translation>
    </message>
    <message>
        <source>%1%: bank %2, %3</source>
        <translation>%1%：存储空间 %2，%3</translation>
    </message>
    <message>
        <source>List the serial ports, with their descriptions</source>
        <translation>列出串口及其说明</translation>
    </message>
    <message>
        <source>Send a screen to a panel on a serial port</source>
        <translation>把界面发送到串口上的屏</translation>
    </message>
    <message>
        <source>Write pictures and icon libraries to a panel over serial</source>
        <translation>通过串口把图片和图标库写入串口屏</translation>
    </message>
    <message>
        <source>Write only the update from this screen</source>
        <translation>只写出从此界面开始的更新</translation>
    </message>
    <message>
        <source>A variable&apos;s value before the update; repeatable</source>
        <translation>更新前某变量的值；可重复</translation>
    </message>
    <message>
        <source>What was selected before the update</source>
        <translation>更新前选中的项</translation>
    </message>
    <message>
        <source>The raw bytes; - is standard output</source>
        <translation>原始字节；- 表示标准输出</translation>
    </message>
    <message>
        <source>The folder for the files</source>
        <translation>存放文件的文件夹</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Take in these translations, and save the project</source>
        <translation>导入这些译文并保存工程</translation>
    </message>
    <message>
        <source>Write the table; - is standard output</source>
        <translation>写出表格；- 表示标准输出</translation>
    </message>
    <message>
        <source>List a project&apos;s screens</source>
        <translation>列出工程的界面</translation>
    </message>
    <message>
        <source>Write the commands that draw a screen</source>
        <translation>写出绘制某个界面的指令</translation>
    </message>
    <message>
        <source>Write host code that draws a project&apos;s screens</source>
        <translation>生成绘制工程各界面的主机代码</translation>
    </message>
    <message>
        <source>Export or import a project&apos;s translations as CSV</source>
        <translation>以 CSV 导出或导入工程的译文</translation>
    </message>
    <message>
        <source>It has no language &quot;%1&quot;. Choose one of: %2.</source>
        <translation>其中没有语言“%1”。请从以下选择：%2。</translation>
    </message>
    <message>
        <source>It has no variable &quot;%1&quot;. Its variables are: %2.</source>
        <translation>其中没有变量“%1”。它的变量有：%2。</translation>
    </message>
    <message>
        <source>The value &quot;%1&quot; for %2 %3.</source>
        <translation>%2 的值“%1”%3。</translation>
    </message>
    <message>
        <source>The screen to draw</source>
        <translation>要绘制的界面</translation>
    </message>
    <message>
        <source>A variable&apos;s value; repeatable</source>
        <translation>某变量的值；可重复</translation>
    </message>
    <message>
        <source>One of the project&apos;s languages</source>
        <translation>工程的语言之一</translation>
    </message>
    <message>
        <source>The button or menu row that is selected, from 0</source>
        <translation>选中的按钮或菜单行，从 0 开始</translation>
    </message>
    <message>
        <source>A .t5proj file</source>
        <translation>.t5proj 文件</translation>
    </message>
    <message>
        <source>It has no screen &quot;%1&quot;. Choose one of: %2.</source>
        <translation>其中没有界面“%1”。请从以下选择：%2。</translation>
    </message>
    <message>
        <source>The screen &quot;%1&quot; has %2 buttons and menu rows. Give the knob a lower number.</source>
        <translation>界面“%1”共有 %2 个按钮和菜单行。请给旋钮一个更小的数字。</translation>
    </message>
    <message>
        <source>A .t5proj file, or a set to write anew</source>
        <translation>.t5proj 文件，或要重新写出的文件集</translation>
    </message>
    <message>
        <source>For a T5L: add a T5L.CRC file, with which the panel checks its flash</source>
        <translation>用于 T5L：添加 T5L.CRC 文件，供串口屏校验其 Flash</translation>
    </message>
    <message>
        <source>The folder to put DWIN_SET in, a zip of it, or a card image</source>
        <translation>存放 DWIN_SET 的文件夹、它的 zip，或存储卡镜像</translation>
    </message>
    <message>
        <source>-: an export cannot go to standard output. Name a folder, a .zip or an .img.</source>
        <translation>-：不能导出到标准输出。请指定文件夹、.zip 或 .img。</translation>
    </message>
    <message>
        <source>--crc-file: only the set of a T5L has such a file.</source>
        <translation>--crc-file：只有 T5L 的文件集才有这种文件。</translation>
    </message>
    <message>
        <source>Exported to %1. To load it into the panel:</source>
        <translation>已导出到 %1。下载到串口屏的步骤：</translation>
    </message>
    <message>
        <source>Make a screen of what this stream shows at its end; repeatable</source>
        <translation>用此数据流结束时显示的内容生成界面；可重复</translation>
    </message>
    <message>
        <source>The streams&apos; frames carry a CRC, whatever the set&apos;s CFG file says</source>
        <translation>无论文件集的 CFG 文件如何设置，数据流的帧都带 CRC</translation>
    </message>
    <message>
        <source>The .t5proj file; its images go beside it</source>
        <translation>.t5proj 文件；其图像存放在旁边</translation>
    </message>
    <message>
        <source>The project that was there is kept as %1.</source>
        <translation>原有的工程已保留为 %1。</translation>
    </message>
    <message>
        <source>%1: a project is a .t5proj file, with its images beside it. Name one, such as theme/theme.t5proj.</source>
        <translation>%1：工程是一个 .t5proj 文件，图像存放在它旁边。请指定这样的文件，如 theme/theme.t5proj。</translation>
    </message>
    <message>
        <source>Also find what this stream asks for in vain</source>
        <translation>同时找出此数据流需要却缺少的内容</translation>
    </message>
    <message>
        <source>Also write the diagnostics to standard output as JSON</source>
        <translation>同时把诊断信息以 JSON 写到标准输出</translation>
    </message>
    <message>
        <source>Write a project&apos;s DWIN_SET for the SD card</source>
        <translation>写出工程的 DWIN_SET，供 SD 卡使用</translation>
    </message>
    <message>
        <source>Make an editable project of a DWIN_SET, and of recorded screens</source>
        <translation>用 DWIN_SET 和录制的界面生成可编辑的工程</translation>
    </message>
    <message>
        <source>Find what is wrong with a set or a project</source>
        <translation>找出文件集或工程的问题</translation>
    </message>
    <message>
        <source>Which set, if there are several: a part of its folder&apos;s name</source>
        <translation>有多个文件集时选哪一个：其文件夹名称的一部分</translation>
    </message>
    <message>
        <source>The set in &quot;%1&quot; was taken. Choose another with --pick: &quot;%2&quot;.</source>
        <translation>已采用“%1”中的文件集。可用 --pick 选择其他的：“%2”。</translation>
    </message>
    <message>
        <source>The panel&apos;s firmware (default: v2.3)</source>
        <translation>串口屏的内核（默认：v2.3）</translation>
    </message>
    <message>
        <source>Frames carry a CRC, whatever the set&apos;s CFG file says</source>
        <translation>无论文件集的 CFG 文件如何设置，数据帧都带 CRC</translation>
    </message>
    <message>
        <source>Raw bytes or hex text; - is standard input</source>
        <translation>原始字节或十六进制文本；- 表示标准输入</translation>
    </message>
    <message>
        <source>a point such as 120,45</source>
        <translation>坐标，如 120,45</translation>
    </message>
    <message>
        <source>For a T5L: touch there after the stream, and hold for so long; repeatable</source>
        <translation>用于 T5L：数据流结束后触摸该处，并按住这么久；可重复</translation>
    </message>
    <message>
        <source>Save the bytes that the panel answers</source>
        <translation>保存串口屏应答的字节</translation>
    </message>
    <message>
        <source>The screen as the viewer sees it</source>
        <translation>观看者所见的屏幕画面</translation>
    </message>
    <message>
        <source>--tap: this panel has no touch screen. Name the set of a T5L with --set.</source>
        <translation>--tap：此串口屏没有触摸屏。请用 --set 指定 T5L 的文件集。</translation>
    </message>
    <message>
        <source>--tap: %1,%2 is off the screen, which is %3.</source>
        <translation>--tap：%1,%2 在屏幕之外，屏幕为 %3。</translation>
    </message>
    <message>
        <source>Make each line a JSON object</source>
        <translation>每行输出一个 JSON 对象</translation>
    </message>
    <message>
        <source>Draw a stream on the emulated panel</source>
        <translation>在模拟的串口屏上绘制数据流</translation>
    </message>
    <message>
        <source>List the frames of a stream, one a line</source>
        <translation>列出数据流中的帧，每行一帧</translation>
    </message>
    <message>
        <source>Open a copy of an example: %1.</source>
        <translation>打开示例的副本：%1。</translation>
    </message>
    <message>
        <source>Name one project or one example.</source>
        <translation>请只指定一个工程或一个示例。</translation>
    </message>
    <message>
        <source>There is no example &quot;%1&quot;. Choose one of: %2.</source>
        <translation>没有示例“%1”。请从以下选择：%2。</translation>
    </message>
    <message>
        <source>It has %1 bytes, but a font has %2, or %3 with ASCII only. It is cut short or for another panel: copy it again, or leave it out to keep the panel&apos;s font.</source>
        <translation>它有 %1 字节，而字库应有 %2 字节，仅含 ASCII 时为 %3 字节。文件不完整或属于其他串口屏：请重新复制，或去掉它以保留屏内字库。</translation>
    </message>
    <message>
        <source>It overwrites the tables that the panel builds QR codes from, so they come out garbled. Import the set, or pack the font with --repair, to restore them.</source>
        <translation>它覆盖了串口屏生成二维码所用的数据表，二维码会显示错乱。导入该文件集，或用 --repair 打包字库，即可恢复。</translation>
    </message>
    <message>
        <source>It has no Chinese, Japanese or Korean characters in Unicode. Choose a font that has, such as Noto Sans CJK, or leave it out.</source>
        <translation>它不含 Unicode 的中日韩字符。请选择含有这些字符的字体，如 Noto Sans CJK，或者不指定。</translation>
    </message>
    <message>
        <source>It has no ASCII letters or digits. Choose a font that has.</source>
        <translation>它不含 ASCII 字母或数字。请选择含有它们的字体。</translation>
    </message>
    <message>
        <source>It is %1 pixels, and the sheet for %2 is %3: %4 cells of %5 in each row. Edit an exported sheet without resizing it.</source>
        <translation>它是 %1 像素，而 %2 的字形表应为 %3：每行 %4 个 %5 的字格。请编辑导出的字形表，不要改变其尺寸。</translation>
    </message>
    <message>
        <source>It has sheets for both sizes of big digits, and a font holds one. Remove the other.</source>
        <translation>其中两种大号数字的字形表都有，而一个字库只能有一种。请删除另一种。</translation>
    </message>
    <message>
        <source>It has big digits, which lie inside the GB2312 block, and no gb2312.png. Add that sheet, or remove the digits.</source>
        <translation>其中有位于 GB2312 汉字库内的大号数字，却没有 gb2312.png。请添加该字形表，或删除这些数字。</translation>
    </message>
    <message>
        <source>It is cut short or damaged. Unpack the font again, or delete this file.</source>
        <translation>文件不完整或已损坏。请重新解包字库，或删除此文件。</translation>
    </message>
    <message>
        <source>It is cut short, damaged or not a font. Choose a TTF, OTF, BDF or PCF file.</source>
        <translation>文件不完整、已损坏或不是字体。请选择 TTF、OTF、BDF 或 PCF 文件。</translation>
    </message>
    <message>
        <source>This is a Windows icon, and the panel&apos;s icon libraries only share its file extension. Add the image to a project as an icon instead.</source>
        <translation>这是 Windows 图标，与串口屏的图标库只是扩展名相同。请把该图像作为图标添加到工程中。</translation>
    </message>
    <message>
        <source>It has %1 bytes, but an icon library starts with a directory of 4096. It is cut short or not a library: copy it again.</source>
        <translation>它有 %1 字节，而图标库以 4096 字节的目录开头。文件不完整或不是图标库：请重新复制。</translation>
    </message>
    <message>
        <source>Icon %1 is said to lie at bytes %2 to %3 of a file of %4. The file is cut short or damaged: copy it again.</source>
        <translation>图标 %1 标称位于第 %2 到 %3 字节，而文件只有 %4 字节。文件不完整或已损坏：请重新复制。</translation>
    </message>
    <message>
        <source>It has %1 bytes, and the settings take %2. It is cut short: copy or export it again.</source>
        <translation>它有 %1 字节，而配置需要 %2 字节。文件不完整：请重新复制或导出。</translation>
    </message>
    <message>
        <source>It does not start with the bytes &quot;T5C1&quot;, so it is damaged, saved as text, or for another kind of panel. Copy or export it again.</source>
        <translation>它不以“T5C1”开头，可能已损坏、被存成了文本，或属于其他串口屏。请重新复制或导出。</translation>
    </message>
    <message>
        <source>It has %1 bytes, and the settings take 16. It is damaged or another kind of file: copy or export it again.</source>
        <translation>它有 %1 字节，而配置只有 16 字节。文件已损坏或是其他类型：请重新复制或导出。</translation>
    </message>
    <message>
        <source>Byte 5 selects screen %1, and the screens are 0 to 8. Set it to the number of your panel.</source>
        <translation>第 5 字节选择了显示屏 %1，而可选范围是 0 到 8。请设为所用串口屏的编号。</translation>
    </message>
    <message>
        <source>Bytes 8 and 9 give the baud divisor %1, which must be 1 to 1023. For 115200 baud, write 00 44.</source>
        <translation>第 8、9 字节给出的波特率分频值为 %1，应为 1 到 1023。115200 波特请写 00 44。</translation>
    </message>
    <message>
        <source>While it reads the card, the panel then measures its clock against a stream of 0x55 bytes at 115200 baud on its second serial port. Without that signal its baud rate is ruined, and it answers nothing until it is calibrated again. Panels come calibrated from the factory.</source>
        <translation>这样串口屏在读卡时，会根据其第二个串口上 115200 波特的连续 0x55 字节来校准时钟。没有该信号，波特率就会失准，在重新校准之前不再有任何应答。串口屏出厂时已校准。</translation>
    </message>
    <message>
        <source>It starts clock calibration, which ruins the baud rate unless the calibration signal is on the port. Switch that off: bytes 6 and 7 are then 00 00.</source>
        <translation>它会启动时钟校准，若串口上没有校准信号，波特率将会失准。请关闭该项：即第 6、7 字节为 00 00。</translation>
    </message>
    <message>
        <source>The nearest that the panel comes to %1 baud is %2, which is %3% off, and bytes will be lost. Choose another rate, or set the host to that one.</source>
        <translation>串口屏最接近 %1 波特的速率是 %2，偏差 %3%，会丢失字节。请另选速率，或把主机设为该速率。</translation>
    </message>
    <message>
        <source>The crop lies outside the image, which is %1. Move it, or reset it.</source>
        <translation>裁剪区域在图像之外，图像为 %1。请移动或重置它。</translation>
    </message>
    <message>
        <source>At %1 pixels it does not fit the panel&apos;s 32,768 bytes at any quality. Make it smaller.</source>
        <translation>在 %1 像素下，任何质量都放不进串口屏的 32,768 字节。请把它缩小。</translation>
    </message>
    <message>
        <source>The image is cut short, damaged, or in a format that cannot be read. Copy it again, or save it as PNG, JPEG, BMP, GIF or SVG.</source>
        <translation>图像不完整、已损坏或格式无法读取。请重新复制，或另存为 PNG、JPEG、BMP、GIF 或 SVG。</translation>
    </message>
    <message>
        <source>The image is %1 pixels, and the limit is 64 megapixels. Scale it down first.</source>
        <translation>图像为 %1 像素，上限是 6400 万像素。请先把它缩小。</translation>
    </message>
    <message>
        <source>It has %1 frames of %2 pixels, and the limit is %3 frames and 64 megapixels in all. Shorten it, or scale it down.</source>
        <translation>它有 %1 帧，每帧 %2 像素，上限是 %3 帧且总共 6400 万像素。请缩短或缩小它。</translation>
    </message>
    <message>
        <source>The files are larger than the image&apos;s 256 MB, and far larger than the panel&apos;s memory. Check the project&apos;s kernel files.</source>
        <translation>文件超过了镜像的 256 MB，也远大于串口屏的存储器。请检查工程的内核文件。</translation>
    </message>
    <message>
        <source>The card&apos;s file system is %1, and the panel reads only FAT32.</source>
        <translation>存储卡的文件系统是 %1，而串口屏只能读 FAT32。</translation>
    </message>
    <message>
        <source>The card has clusters of %1 bytes, and the panel needs 4096.</source>
        <translation>存储卡的簇大小为 %1 字节，而串口屏需要 4096。</translation>
    </message>
    <message>
        <source>The card&apos;s partition is larger than the 8 GB that the panel reads.</source>
        <translation>存储卡的分区超过了串口屏能读的 8 GB。</translation>
    </message>
    <message>
        <source>Format it anew, or export a card image and write that to it.</source>
        <translation>请重新格式化，或导出存储卡镜像并写入卡中。</translation>
    </message>
    <message>
        <source>The panel looks for DWIN_SET only at the top of the card. Export to %1 instead.</source>
        <translation>串口屏只在存储卡根目录查找 DWIN_SET。请改为导出到 %1。</translation>
    </message>
    <message>
        <source>DACAI panels draw a slanted line as an L. Use upright and level lines only.</source>
        <translation>大彩（DACAI）屏会把斜线画成 L 形。请只用竖线和横线。</translation>
    </message>
    <message>
        <source>TJC panels draw points unreliably. Use small rectangles.</source>
        <translation>淘晶驰（TJC）屏置点不可靠。请改用小矩形。</translation>
    </message>
    <message>
        <source>TJC panels have only the fonts from 8x16 to 16x32. Choose one of those.</source>
        <translation>淘晶驰（TJC）屏只有 8x16 到 16x32 的字号。请从中选择。</translation>
    </message>
    <message>
        <source>A QR code hangs SYNWIT and VIEWE panels. Use an icon of the code.</source>
        <translation>二维码会使 SYNWIT 和 VIEWE 屏死机。请把二维码做成图标。</translation>
    </message>
    <message>
        <source>The backlight of DACAI panels goes from 0 to 63. Set it within that.</source>
        <translation>大彩（DACAI）屏的背光范围是 0 到 63。请设在此范围内。</translation>
    </message>
    <message>
        <source>DACAI panels cannot rotate. Keep the Ender-3 V2&apos;s rotation of 90°.</source>
        <translation>大彩（DACAI）屏不能旋转。请保持 Ender-3 V2 的 90° 显示方向。</translation>
    </message>
    <message>
        <source>It holds more than the limit of 4,096 entries or 256 MB, or a file far larger than the panel&apos;s memory. Unpack it and name the DWIN_SET folder.</source>
        <translation>其内容超过了 4,096 个条目或 256 MB 的上限，或有文件远大于串口屏的存储器。请解压后指定 DWIN_SET 文件夹。</translation>
    </message>
    <message>
        <source>It cannot be read, or is far too large. Check its permissions, and rename it.</source>
        <translation>它无法读取，或者过大。请检查其权限，并重命名。</translation>
    </message>
    <message>
        <source>This file is not from this export, and it needs the same banks as %1. Move it away, or export to an empty folder.</source>
        <translation>此文件不是本次导出的，且与 %1 需要相同的存储空间。请把它移走，或导出到空文件夹。</translation>
    </message>
    <message>
        <source>This file is not from this export. It was left alone, and the panel will load it too: remove it if you do not want that.</source>
        <translation>此文件不是本次导出的。它未被改动，串口屏也会加载它：如不需要请删除。</translation>
    </message>
    <message>
        <source>It would be icon %1, and so would %2. Rename or remove one of them.</source>
        <translation>它将成为图标 %1，%2 也是。请重命名或删除其中之一。</translation>
    </message>
    <message>
        <source>These files are not from this library, and were left alone: %1. Packing the folder would take them in, so remove them if you do not want that.</source>
        <translation>这些文件不属于此图标库，未被改动：%1。打包该文件夹时会包含它们，如不需要请删除。</translation>
    </message>
    <message>
        <source>It is not an image whose name starts with a number, so it was left out. Name an icon like 12_fan.png.</source>
        <translation>它不是名称以数字开头的图像，已被略过。图标请按 12_fan.png 的形式命名。</translation>
    </message>
    <message>
        <source>It holds no image whose name starts with a number. Name the icons like 0.png or 12_fan.svg.</source>
        <translation>其中没有名称以数字开头的图像。图标请按 0.png 或 12_fan.svg 的形式命名。</translation>
    </message>
    <message>
        <source>There is no such folder. Name the folder that holds the icons.</source>
        <translation>没有这个文件夹。请指定存放图标的文件夹。</translation>
    </message>
    <message>
        <source>It overwrites the tables that the panel builds QR codes from. Saving restores them.</source>
        <translation>它覆盖了串口屏生成二维码所用的数据表。保存即可恢复。</translation>
    </message>
    <message>
        <source>The Ender kernel has no CRC, so none is used. Switch CRC off, or choose kernel V2.3.</source>
        <translation>Ender 内核不支持 CRC，因此不会使用。请关闭 CRC，或选择 V2.3 内核。</translation>
    </message>
    <message>
        <source>Its minimum is above its maximum. Swap them.</source>
        <translation>它的最小值大于最大值。请对调。</translation>
    </message>
    <message>
        <source>The initial value &quot;%1&quot; %2.</source>
        <translation>初始值“%1”%2。</translation>
    </message>
    <message>
        <source>The typeface &quot;%1&quot; is not installed, so another stands in for it. Install it, or choose one that is.</source>
        <translation>未安装字体“%1”，已用其他字体代替。请安装它，或选择已安装的字体。</translation>
    </message>
    <message>
        <source>No installed font has &quot;%1&quot;. Install one that does.</source>
        <translation>已安装的字体都没有“%1”。请安装含有它的字体。</translation>
    </message>
    <message>
        <source>No %1 is chosen. Add one to the project and choose it.</source>
        <translation>尚未选择%1。请在工程中添加并选择一个。</translation>
    </message>
    <message>
        <source>The project has no %1 &quot;%2&quot;. Add it, or choose another.</source>
        <translation>工程中没有%1“%2”。请添加它，或另选一个。</translation>
    </message>
    <message>
        <source>The variable &quot;%1&quot; is not a number series. Choose one that is.</source>
        <translation>变量“%1”不是数列。请选择数列变量。</translation>
    </message>
    <message>
        <source>The variable &quot;%1&quot; is not a number. Choose one that is.</source>
        <translation>变量“%1”不是数值。请选择数值变量。</translation>
    </message>
    <message>
        <source>The variable &quot;%1&quot; is not a number, so a press can only set it.</source>
        <translation>变量“%1”不是数值，因此按下时只能给它赋值。</translation>
    </message>
    <message>
        <source>It is off the screen, and is not drawn. Move it back, or delete it.</source>
        <translation>它在屏幕之外，不会被绘制。请把它移回来或删除。</translation>
    </message>
    <message>
        <source>It runs off the screen, and is cut off. Move it, or make it smaller.</source>
        <translation>它超出了屏幕，会被截断。请移动或缩小它。</translation>
    </message>
    <message>
        <source>An animation below it will draw over it with its next frame. Move the two apart.</source>
        <translation>它下方的动画在下一帧会盖住它。请把两者分开。</translation>
    </message>
    <message>
        <source>The code cannot be scanned from the preview. Keep it whole and uncovered, with a quiet zone, and make its modules larger.</source>
        <translation>无法从预览中扫描该码。请保持其完整、不被遮挡并留有静区，再增大每个点的尺寸。</translation>
    </message>
    <message>
        <source>bank %1</source>
        <translation>存储空间 %1</translation>
    </message>
    <message>
        <source>banks %1-%2</source>
        <translation>存储空间 %1-%2</translation>
    </message>
    <message>
        <source>cut short, damaged or not a JPEG. Copy or convert it again.</source>
        <translation>不完整、已损坏或不是 JPEG 的文件。请重新复制或转换。</translation>
    </message>
    <message>
        <source>over 32,768 bytes, which the panel shows as noise. Lower the JPEG quality.</source>
        <translation>超过 32,768 字节的文件，串口屏会显示为花屏。请降低 JPEG 质量。</translation>
    </message>
    <message>
        <source>a progressive or other non-baseline JPEG, which the panel cannot decode. Save it as baseline.</source>
        <translation>渐进式或其他非 Baseline 模式的 JPEG，串口屏无法解码。请存为 Baseline 模式。</translation>
    </message>
    <message>
        <source>4:2:2, greyscale or CMYK, which the panel cannot decode. Save it in colour as 4:4:4 or 4:2:0.</source>
        <translation>4:2:2、灰度或 CMYK 格式，串口屏无法解码。请存为 4:4:4 或 4:2:0 的彩色格式。</translation>
    </message>
    <message>
        <source>This replaces the panel&apos;s own firmware. Leave it out unless you mean to update the kernel.</source>
        <translation>它会替换串口屏自身的固件。除非确实要升级内核，否则请去掉它。</translation>
    </message>
    <message>
        <source>macOS left this file, and it can confuse the panel. Delete it.</source>
        <translation>这是 macOS 留下的文件，可能干扰串口屏。请删除。</translation>
    </message>
    <message>
        <source>The panel does not load this file. Remove it, or name it like 0_start.jpg, 9.ICO, 0T5UIC1.HZK or T5UIC1.CFG.</source>
        <translation>串口屏不会加载此文件。请删除它，或按 0_start.jpg、9.ICO、0T5UIC1.HZK 或 T5UIC1.CFG 的形式命名。</translation>
    </message>
    <message>
        <source>The picture is %1</source>
        <translation>该图片是%1</translation>
    </message>
    <message>
        <source>It is %1, and the panel is %2. The panel neither scales nor rotates pictures: store it at that size, and portrait art turned anticlockwise.</source>
        <translation>它是 %1，而串口屏是 %2。串口屏不会缩放或旋转图片：请按该尺寸保存，竖版图片需逆时针旋转。</translation>
    </message>
    <message>
        <source>4:4:4 with an odd width, which real panels shred. Save it as 4:2:0.</source>
        <translation>宽度为奇数的 4:4:4 格式，在真实的屏上会错乱。请存为 4:2:0。</translation>
    </message>
    <message>
        <source>Each icon numbered %1 is %2</source>
        <translation>编号为 %1 的图标是%2</translation>
    </message>
    <message>
        <source>%1 bytes from bank %2 run %3 bytes past bank 15.</source>
        <translation>从存储空间 %2 开始的 %1 字节超出存储空间 15 达 %3 字节。</translation>
    </message>
    <message>
        <source>Icons %1 would be lost.</source>
        <translation>图标 %1 将会丢失。</translation>
    </message>
    <message>
        <source>It takes %1, and %2 takes %3, so one overwrites the other. Move one of them to free banks, or remove it.</source>
        <translation>它占用%1，而 %2 占用%3，两者会互相覆盖。请把其中之一移到空闲的存储空间，或删除它。</translation>
    </message>
    <message>
        <source>The font in it replaces the panel&apos;s factory font.</source>
        <translation>其中的字库会替换串口屏的出厂字库。</translation>
    </message>
    <message>
        <source>%1 replaces the panel&apos;s own firmware.</source>
        <translation>%1 会替换串口屏自身的固件。</translation>
    </message>
    <message>
        <source>Write the image to a microSD card of 512 MB or more, with Raspberry Pi Imager, balenaEtcher or dd. That erases the card.</source>
        <translation>用 Raspberry Pi Imager、balenaEtcher 或 dd 把镜像写入 512 MB 以上的 microSD 卡。这会清空该卡。</translation>
    </message>
    <message>
        <source>Format a microSD card with one FAT32 partition of at most 8 GB (MBR) and 4096-byte clusters.</source>
        <translation>把 microSD 卡格式化为单个不超过 8 GB 的 FAT32 分区（MBR），簇大小 4096 字节。</translation>
    </message>
    <message>
        <source>Unpack the zip, so that DWIN_SET is at the top of the card.</source>
        <translation>解压 zip，使 DWIN_SET 位于存储卡根目录。</translation>
    </message>
    <message>
        <source>Copy the DWIN_SET folder to the top of the card.</source>
        <translation>把 DWIN_SET 文件夹复制到存储卡根目录。</translation>
    </message>
    <message>
        <source>With the power off, put the card into the slot inside the display, not the printer&apos;s.</source>
        <translation>断电后，把卡插入显示屏内部的卡槽，而不是打印机的卡槽。</translation>
    </message>
    <message>
        <source>Switch on. The screen turns blue, and orange when it is done.</source>
        <translation>上电。屏幕先变蓝，完成后变橙。</translation>
    </message>
    <message>
        <source>Switch off, and take the card out.</source>
        <translation>断电，取出存储卡。</translation>
    </message>
    <message>
        <source>The panel does not load these files, so they were left out: %1.</source>
        <translation>串口屏不会加载这些文件，已将其略过：%1。</translation>
    </message>
    <message>
        <source>The panel cannot use it as it is (%1), so the project converts it.</source>
        <translation>串口屏不能直接使用它（%1），因此工程会转换它。</translation>
    </message>
    <message>
        <source>It overwrites the tables that the panel builds QR codes from. The project restores them.</source>
        <translation>它覆盖了串口屏生成二维码所用的数据表。工程会恢复这些表。</translation>
    </message>
    <message>
        <source>It starts clock calibration, which ruins the baud rate unless the calibration signal is on the port. The project has it switched off.</source>
        <translation>它会启动时钟校准，若串口上没有校准信号，波特率将会失准。工程中已关闭该项。</translation>
    </message>
    <message>
        <source>%1 overwrites it on the panel. In the project it goes to whichever banks are free.</source>
        <translation>在串口屏上 %1 会覆盖它。在工程中它会被放到空闲的存储空间。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>It holds no DWIN_SET folder and no file that the panel loads. Name the folder with files such as 0_start.jpg, 9.ICO or T5UIC1.CFG.</source>
        <translation>其中没有 DWIN_SET 文件夹，也没有串口屏会加载的文件。请指定含有 0_start.jpg、9.ICO 或 T5UIC1.CFG 等文件的文件夹。</translation>
    </message>
    <message>
        <source>It holds no set &quot;%1&quot;. Choose one of: %2.</source>
        <translation>其中没有文件集“%1”。请从以下选择：%2。</translation>
    </message>
    <message>
        <source>It holds several sets: %1. Name the folder of one of them, or choose it with --pick.</source>
        <translation>其中有多个文件集：%1。请指定其中一个的文件夹，或用 --pick 选择。</translation>
    </message>
    <message>
        <source>Its files are larger than the limit of 256 MB. Name the DWIN_SET folder.</source>
        <translation>其文件超过了 256 MB 的上限。请指定 DWIN_SET 文件夹。</translation>
    </message>
    <message>
        <source>Its screen is %1 and turned by %2°, but the project&apos;s is %3 and turned by %4°. Import it into a project of its own.</source>
        <translation>它的屏幕为 %1、旋转 %2°，而工程的为 %3、旋转 %4°。请把它导入到单独的工程中。</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>界面</translation>
    </message>
    <message>
        <source>Part of its screen cannot be made of elements, so &quot;%1&quot; differs from it. That happens with a picture of the wrong size, or drawing from before a rotation. Compare the two, and add what is missing.</source>
        <translation>其画面有一部分无法用元素表示，因此“%1”与之不同。图片尺寸不对，或旋转之前就有绘图时会这样。请比较两者并补上缺少的部分。</translation>
    </message>
    <message>
        <source>Leftover pixels</source>
        <translation>剩余像素</translation>
    </message>
    <message>
        <source>Highlight</source>
        <translation>高亮</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>帧</translation>
    </message>
    <message>
        <source>Divider</source>
        <translation>分隔线</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>色带</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>矩形区域</translation>
    </message>
    <message>
        <source>%1 at %2, %3</source>
        <translation>%1（%2, %3）</translation>
    </message>
    <message>
        <source>Captured picture</source>
        <translation>捕获的图片</translation>
    </message>
    <message>
        <source>Sent images</source>
        <translation>发送的图像</translation>
    </message>
    <message>
        <source>Captured icons</source>
        <translation>捕获的图标</translation>
    </message>
    <message>
        <source>Sent image</source>
        <translation>发送的图像</translation>
    </message>
    <message>
        <source>Captured icon</source>
        <translation>捕获的图标</translation>
    </message>
    <message>
        <source>Its screen is made of more than %1 commands, which is the limit for a project&apos;s elements. Cut the stream at an earlier frame.</source>
        <translation>其画面由 %1 条以上的指令组成，超过了工程的元素上限。请在更早的帧处截断数据流。</translation>
    </message>
    <message>
        <source>This file was not generated, so it is not replaced. Move it, or choose another folder.</source>
        <translation>此文件不是生成的，因此不会被替换。请移走它，或另选文件夹。</translation>
    </message>
    <message>
        <source>The screen &quot;%1&quot; has more than 16 animations, and in generated code each has a slot of its own, shown or not. Remove some.</source>
        <translation>界面“%1”的动画超过 16 个，而在生成的代码中，每个动画无论是否显示都占一组。请删除一些。</translation>
    </message>
    <message>
        <source>The number %1, which belongs to the variable &quot;%2&quot;, is past the %3 that generated C can hold there. Use a smaller number or fewer decimals.</source>
        <translation>变量“%2”的数值 %1 超出了生成的 C 代码在该处能容纳的 %3。请用更小的数值或更少的小数位。</translation>
    </message>
    <message>
        <source>Generated code can hold 256 sent icons, less the actions that set a text or a series. Put some of them on the card.</source>
        <translation>生成的代码最多容纳 256 个发送式图标，还要减去设置文本或数列的动作。请把一部分放到存储卡上。</translation>
    </message>
    <message>
        <source>Further cases of this are not listed.</source>
        <translation>其余同类情况不再列出。</translation>
    </message>
    <message>
        <source>The stream ends inside a frame, which is not carried out. It may be cut short: a frame ends with CC 33 C3 3C.</source>
        <translation>数据流在一帧的中间结束，该帧未执行。数据流可能不完整：帧以 CC 33 C3 3C 结束。</translation>
    </message>
    <message>
        <source>A frame has no tail within 1024 data bytes, and was dropped. End each frame with CC 33 C3 3C.</source>
        <translation>有一帧在 1024 个数据字节内没有帧结束符，已被丢弃。每帧应以 CC 33 C3 3C 结束。</translation>
    </message>
    <message>
        <source>Command %3 has more than 248 data bytes. It is carried out here, but a panel may not: split it.</source>
        <translation>指令 %3 的数据超过 248 字节。这里会执行它，但串口屏未必会：请拆分。</translation>
    </message>
    <message>
        <source>A frame is too short for command %3, and was dropped. Check its fields, and that CC 33 C3 3C is not among them.</source>
        <translation>有一帧对指令 %3 来说太短，已被丢弃。请检查其字段，并确认其中没有 CC 33 C3 3C。</translation>
    </message>
    <message>
        <source>Command %3 has bytes after its last field, which were ignored. If they are a CRC, switch CRC on in the CFG file.</source>
        <translation>指令 %3 的最后一个字段之后还有字节，已被忽略。如果那是 CRC，请在 CFG 文件中开启 CRC。</translation>
    </message>
    <message>
        <source>Command %3 has a mode, font, bank, key or data that is not defined, and was dropped. Check its fields.</source>
        <translation>指令 %3 含有未定义的模式、字号、存储空间、密钥或数据，已被丢弃。请检查其字段。</translation>
    </message>
    <message>
        <source>Command %3 has a field outside the guide&apos;s range. It is carried out here, but a panel may not: check its fields.</source>
        <translation>指令 %3 有字段超出了指南规定的范围。这里会执行它，但串口屏未必会：请检查其字段。</translation>
    </message>
    <message>
        <source>%3 is no T5UIC1 command, and was skipped. Leave it out.</source>
        <translation>%3 不是 T5UIC1 的指令，已跳过。请去掉它。</translation>
    </message>
    <message>
        <source>Frame %3 is one that only the panel sends, and was skipped. Record the host&apos;s transmit line alone.</source>
        <translation>帧 %3 只会由串口屏发出，已跳过。请只录制主机的发送线。</translation>
    </message>
    <message>
        <source>The Ender kernel lacks command %3 in this form, and skips it. Draw it with other commands, or update the kernel.</source>
        <translation>Ender 内核没有这种形式的指令 %3，会跳过它。请用其他指令绘制，或升级内核。</translation>
    </message>
    <message>
        <source>A frame failed its CRC, and was answered with FF 01. Send a CRC-16/MODBUS, low byte first, or switch CRC off in the CFG file.</source>
        <translation>有一帧 CRC 校验失败，应答为 FF 01。请发送 CRC-16/MODBUS（低字节在前），或在 CFG 文件中关闭 CRC。</translation>
    </message>
    <message>
        <source>Command %3 reaches the last byte of the memory or goes past it, so it does nothing and gets no reply. Stop short of that byte.</source>
        <translation>指令 %3 触及或超出了存储器的最后一个字节，因此不执行也不应答。请避开该字节。</translation>
    </message>
    <message>
        <source>Bank %1 holds no picture, so nothing is drawn. Add a JPEG whose name starts with %1 to the set.</source>
        <translation>存储空间 %1 中没有图片，因此不绘制。请在文件集中添加名称以 %1 开头的 JPEG。</translation>
    </message>
    <message>
        <source>The picture in bank %1 is damaged, too large, or not a baseline 4:4:4 or 4:2:0 JPEG, so nothing is drawn. Check the set.</source>
        <translation>存储空间 %1 中的图片已损坏、过大，或不是 Baseline 模式的 4:4:4 或 4:2:0 JPEG，因此不绘制。请检查文件集。</translation>
    </message>
    <message>
        <source>The picture in bank %1 is not the size of the screen. Store it at the panel&apos;s physical size, before rotation.</source>
        <translation>存储空间 %1 中的图片与屏幕尺寸不符。请按旋转前的物理分辨率保存。</translation>
    </message>
    <message>
        <source>Library %1 has no icon %2, so nothing is drawn. Add it to %1.ICO, or use the set that this firmware was made for.</source>
        <translation>图标库 %1 中没有图标 %2，因此不绘制。请把它添加到 %1.ICO，或使用与此固件配套的文件集。</translation>
    </message>
    <message>
        <source>Icon %2 of library %1 is damaged, too large, or not a baseline 4:4:4 or 4:2:0 JPEG, so nothing is drawn. Check the set.</source>
        <translation>图标库 %1 的图标 %2 已损坏、过大，或不是 Baseline 模式的 4:4:4 或 4:2:0 JPEG，因此不绘制。请检查文件集。</translation>
    </message>
    <message>
        <source>An icon is 4:4:4 with an odd width, which real panels shred. Save it as 4:2:0.</source>
        <translation>有图标是宽度为奇数的 4:4:4 格式，在真实的屏上会错乱。请存为 4:2:0。</translation>
    </message>
    <message>
        <source>SRAM holds no whole baseline 4:4:4 or 4:2:0 JPEG at address %1, so nothing is drawn. Write one with command 31 first.</source>
        <translation>SRAM 的地址 %1 处没有完整的 Baseline 模式 4:4:4 或 4:2:0 JPEG，因此不绘制。请先用指令 31 写入。</translation>
    </message>
    <message>
        <source>A number does not fit %1 integer and %2 decimal places. Its low digits are shown here: give it more places.</source>
        <translation>有数值放不进 %1 位整数和 %2 位小数。这里显示其低位：请增加位数。</translation>
    </message>
    <message>
        <source>A text ends in the first half of a two-byte character, which was dropped. Send ASCII or GB2312.</source>
        <translation>有文本以双字节字符的前半部分结束，该字节已被丢弃。请发送 ASCII 或 GB2312。</translation>
    </message>
    <message>
        <source>A text has a byte of 80 or more that starts no GB2312 character. It takes the next byte with it: send ASCII or GB2312.</source>
        <translation>文本中有不小于 80 的字节，却不是 GB2312 字符的开头。它会连带占用下一个字节：请发送 ASCII 或 GB2312。</translation>
    </message>
    <message>
        <source>The font&apos;s QR tables are damaged, so this code is garbled. Use a font that keeps bytes 1E900 to 1FAD5.</source>
        <translation>字库的二维码数据表已损坏，因此该码是错乱的。请使用保留了 1E900 到 1FAD5 字节的字库。</translation>
    </message>
    <message>
        <source>The last drawing does not show, because the Ender kernel waits for command 3D. End each batch with AA 3D.</source>
        <translation>最后的绘图没有显示，因为 Ender 内核在等待指令 3D。每批指令请以 AA 3D 结束。</translation>
    </message>
    <message>
        <source>Command 3D is assumed to do nothing on kernel V2.3.</source>
        <translation>假定指令 3D 在 V2.3 内核上不起作用。</translation>
    </message>
    <message>
        <source>The CRC is assumed to be CRC-16/MODBUS over command and data, low byte first.</source>
        <translation>假定 CRC 是对指令和数据计算的 CRC-16/MODBUS，低字节在前。</translation>
    </message>
    <message>
        <source>The last byte of SRAM is assumed to be writable.</source>
        <translation>假定 SRAM 的最后一个字节可写。</translation>
    </message>
    <message>
        <source>Flash that was never written is assumed to read FF.</source>
        <translation>假定从未写过的 Flash 读出为 FF。</translation>
    </message>
    <message>
        <source>A change of rotation is assumed to leave the pixels on the glass where they are.</source>
        <translation>假定改变显示方向时，屏上已有的像素保持原位。</translation>
    </message>
    <message>
        <source>Reversed corners in command %3 are assumed to be sorted.</source>
        <translation>假定指令 %3 中颠倒的两个角会被排序。</translation>
    </message>
    <message>
        <source>A slanted line is assumed to take the nearest pixel at each step.</source>
        <translation>假定斜线每一步都取最近的像素。</translation>
    </message>
    <message>
        <source>Proportional text is assumed to drop empty columns and add one pixel, with half a cell for a space.</source>
        <translation>假定调整字符宽度时会去掉空列并加一个像素，空格占半个字格。</translation>
    </message>
    <message>
        <source>Character %3 is assumed to be drawn like any other glyph.</source>
        <translation>假定字符 %3 与其他字形一样绘制。</translation>
    </message>
    <message>
        <source>GB2312 glyphs are assumed to be scaled from 16x16 by repeating or dropping rows and columns.</source>
        <translation>假定 GB2312 汉字通过重复或丢弃行列，从 16x16 点阵缩放而来。</translation>
    </message>
    <message>
        <source>Text is assumed to be clipped at the edge, not wrapped.</source>
        <translation>假定文本在边缘处被截断，而不是换行。</translation>
    </message>
    <message>
        <source>The set&apos;s font ends early. The panel is assumed to keep the rest of its old font, which the built-in font stands in for.</source>
        <translation>文件集的字库提前结束。假定串口屏保留旧字库的其余部分，这里用内置字库代替。</translation>
    </message>
    <message>
        <source>A minus sign is assumed to stand at x, before any padding.</source>
        <translation>假定负号位于 x 处，在所有填充之前。</translation>
    </message>
    <message>
        <source>Both sizes of big digits are assumed to start at font offset 27400, where the factory font has none.</source>
        <translation>假定两种大号数字都从字库偏移 27400 开始，出厂字库在该处没有它们。</translation>
    </message>
    <message>
        <source>Enhanced filtering is assumed to drop pixels whose red, green and blue are all below one eighth.</source>
        <translation>假定增强滤除会去掉红、绿、蓝都低于八分之一的像素。</translation>
    </message>
    <message>
        <source>Several icons in one command are assumed to stand side by side.</source>
        <translation>假定一条指令中的多个图标并排显示。</translation>
    </message>
    <message>
        <source>Command 25 with a first byte of 0 is assumed to fill area 0.</source>
        <translation>假定首字节为 0 的指令 25 会写入 0# 虚拟显示区。</translation>
    </message>
    <message>
        <source>Several files of the set claim bank %1. They are assumed to load by number, and a picture before a library.</source>
        <translation>文件集中有多个文件占用存储空间 %1。假定它们按编号加载，且图片先于图标库。</translation>
    </message>
    <message>
        <source>An animation is assumed to draw opaque frames, the first as it is switched on.</source>
        <translation>假定动画的各帧不滤除背景，且第一帧在开启时绘制。</translation>
    </message>
    <message>
        <source>A QR code is assumed to be black on white, with its spare row and column at the bottom and right.</source>
        <translation>假定二维码为白底黑码，多出的一行一列在下方和右侧。</translation>
    </message>
    <message>
        <source>The margins, bar heights and digits of an EAN-13 code are assumed.</source>
        <translation>EAN-13 条码的边距、条高和数字都是假定的。</translation>
    </message>
    <message>
        <source>Line %1 has &quot;%2&quot;, which is not hex bytes. Write pairs of digits such as AA 00 or 0xAA, 0x00, and put # before anything else.</source>
        <translation>第 %1 行的“%2”不是十六进制字节。请写成 AA 00 或 0xAA, 0x00 这样的两位数字，其他内容前请加 #。</translation>
    </message>
    <message>
        <source>The panel has restarted, so the screen was drawn again.</source>
        <translation>串口屏已重启，因此重新绘制了界面。</translation>
    </message>
    <message>
        <source>Bytes were lost on the line, so the screen was drawn again. If that goes on, check the wires and the power, or lower the baud rate.</source>
        <translation>线路上丢失了字节，因此重新绘制了界面。如果一直这样，请检查接线和电源，或降低波特率。</translation>
    </message>
    <message>
        <source>The project uses CRC, and the panel does not. Switch CRC off in the project, or load its SD card into the panel first.</source>
        <translation>工程使用 CRC，而串口屏没有。请在工程中关闭 CRC，或先把工程的 SD 卡下载到串口屏。</translation>
    </message>
    <message>
        <source>The panel expects a CRC, and the project sends none. Switch CRC on in the project, or load its SD card into the panel first.</source>
        <translation>串口屏需要 CRC，而工程不发送。请在工程中开启 CRC，或先把工程的 SD 卡下载到串口屏。</translation>
    </message>
    <message>
        <source>%1 baud</source>
        <translation>%1 波特</translation>
    </message>
    <message>
        <source>%1 baud or any usual rate</source>
        <translation>%1 波特或任何常用速率</translation>
    </message>
    <message>
        <source>Something answers at %1, but not as a panel does. Check the baud rate, and that this is the display&apos;s port and not the printer&apos;s.</source>
        <translation>在 %1下有设备应答，但不像串口屏。请检查波特率，并确认这是显示屏的串口而不是打印机的。</translation>
    </message>
    <message>
        <source>No panel answers at %1. Check its power, that TX goes to RX and RX to TX, and the baud rate.</source>
        <translation>在 %1下没有串口屏应答。请检查电源、TX 与 RX 是否交叉连接，以及波特率。</translation>
    </message>
    <message>
        <source>The panel has stopped answering. Check its power and its wires.</source>
        <translation>串口屏不再应答。请检查其电源和接线。</translation>
    </message>
    <message>
        <source>The connection broke. Check the cable and the adapter.</source>
        <translation>连接中断。请检查线缆和转接器。</translation>
    </message>
    <message>
        <source>It was cancelled, and the panel has part of it.</source>
        <translation>已取消，串口屏只收到了一部分。</translation>
    </message>
    <message>
        <source>The panel received a damaged frame. Check the wiring, and send again.</source>
        <translation>串口屏收到了损坏的帧。请检查接线后重新发送。</translation>
    </message>
    <message>
        <source>The connection broke, so the panel may show part of the screen. Check the cable, and send again.</source>
        <translation>连接中断，串口屏可能只显示了部分界面。请检查线缆后重新发送。</translation>
    </message>
    <message>
        <source>The screen was sent, but the panel did not answer afterwards. If it shows the wrong thing, check its power and send again.</source>
        <translation>界面已发送，但串口屏此后没有应答。如果显示不对，请检查其电源后重新发送。</translation>
    </message>
    <message>
        <source>The end of the panel&apos;s data flash is in use or cannot be read, so there is no record of earlier uploads, and every bank is sent.</source>
        <translation>串口屏 Flash 数据存储器的末尾已被使用或无法读取，因此没有先前上传的记录，将发送所有存储空间。</translation>
    </message>
    <message>
        <source>Bytes or replies were lost on the way, and were sent again. Every bank was read back right. Check the wires and the power.</source>
        <translation>途中丢失了字节或应答，已重新发送。每个存储空间都已读回并核对无误。请检查接线和电源。</translation>
    </message>
    <message>
        <source>The upload was cancelled. Upload again to go on from there.</source>
        <translation>上传已取消。再次上传即可继续。</translation>
    </message>
    <message>
        <source>The panel&apos;s record of its banks cannot be written, and no bank was changed. Check the wires, and upload again.</source>
        <translation>无法写入串口屏的存储空间记录，各存储空间均未改动。请检查接线后重新上传。</translation>
    </message>
    <message>
        <source>Then upload again, which goes on from there.</source>
        <translation>然后再次上传，即可从中断处继续。</translation>
    </message>
    <message>
        <source>Bank %1 did not arrive intact in %2 tries, so it was not stored. Use shorter wires or a lower baud rate, and upload again.</source>
        <translation>存储空间 %1 尝试 %2 次仍未完整送达，因此没有写入。请用更短的导线或更低的波特率重新上传。</translation>
    </message>
    <message>
        <source>No bank was written.</source>
        <translation>没有写入任何存储空间。</translation>
    </message>
    <message>
        <source>Banks written: %1.</source>
        <translation>已写入的存储空间：%1。</translation>
    </message>
    <message>
        <source>Skipped, as unchanged since the last upload: %1. If an SD card was loaded since then, upload all banks.</source>
        <translation>自上次上传后未改变，已跳过：%1。如果此后用 SD 卡下载过，请上传所有存储空间。</translation>
    </message>
    <message>
        <source>Over serial no icon may lie across two banks, so it needs %1 banks from bank %2, and they are not free. Move it, make it smaller, or use the SD card.</source>
        <translation>通过串口上传时图标不能跨越两个存储空间，因此需要从存储空间 %2 开始的 %1 个存储空间，而它们并不空闲。请移动或缩小它，或使用 SD 卡。</translation>
    </message>
    <message>
        <source>Fonts, the CFG and kernels cannot go over serial, and need the SD card: %1.</source>
        <translation>字库、CFG 和内核不能通过串口传送，需要用 SD 卡：%1。</translation>
    </message>
    <message>
        <source>The hex</source>
        <translation>十六进制数据</translation>
    </message>
    <message>
        <source>stray bytes</source>
        <translation>多余字节</translation>
    </message>
    <message>
        <source>unfinished</source>
        <translation>未完成</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 字节</translation>
    </message>
    <message>
        <source>No pseudo-terminal can be made: %1. Use TCP instead.</source>
        <translation>无法创建伪终端：%1。请改用 TCP。</translation>
    </message>
    <message>
        <source>A file or another virtual panel has this name. Remove or stop that, or choose another name.</source>
        <translation>已有同名的文件或其他虚拟屏。请删除或停止它，或另选名称。</translation>
    </message>
    <message>
        <source>The link cannot be made: %1. Choose a folder that you can write to, such as /tmp.</source>
        <translation>无法创建链接：%1。请选择可写的文件夹，如 /tmp。</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals. Use TCP or a serial port.</source>
        <translation>此系统没有伪终端。请使用 TCP 或串口。</translation>
    </message>
    <message>
        <source>The connection broke. Check the cable and the adapter, and start again.</source>
        <translation>连接中断。请检查线缆和转接器后重新开始。</translation>
    </message>
    <message>
        <source>It is no TCP port. Give a number such as 5005, or an address and a number such as 0.0.0.0:5005.</source>
        <translation>这不是 TCP 端口。请给出 5005 这样的数字，或 0.0.0.0:5005 这样的地址加数字。</translation>
    </message>
    <message>
        <source>It cannot be listened on: %1. Close the program that has it, or choose another port above 1023.</source>
        <translation>无法在此监听：%1。请关闭占用它的程序，或另选大于 1023 的端口。</translation>
    </message>
    <message>
        <source>There is no such port. Plug in the adapter, and check the name.</source>
        <translation>没有这个串口。请插入转接器并检查名称。</translation>
    </message>
    <message>
        <source>These are present: %1.</source>
        <translation>现有的串口：%1。</translation>
    </message>
    <message>
        <source>Permission denied. Join the port&apos;s group with &quot;sudo usermod -aG %1 $USER&quot;, then log in again.</source>
        <translation>没有权限。请用“sudo usermod -aG %1 $USER”加入该串口的用户组，然后重新登录。</translation>
    </message>
    <message>
        <source>The port is busy. Close the program that has it open, such as a slicer, Klipper or a terminal.</source>
        <translation>串口被占用。请关闭打开它的程序，如切片软件、Klipper 或终端。</translation>
    </message>
    <message>
        <source>It cannot be used as a serial port at this baud rate: %1. Check the name and the adapter.</source>
        <translation>无法以此波特率将其用作串口：%1。请检查名称和转接器。</translation>
    </message>
    <message>
        <source>It cannot be read: %1. Check its permissions and its disk.</source>
        <translation>无法读取：%1。请检查其权限和磁盘。</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>标准输入</translation>
    </message>
    <message>
        <source>The panel runs 16 animations at most, and this is one more. Remove one.</source>
        <translation>串口屏最多运行 16 组动画，这一个超出了。请删除一个。</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>剪贴板</translation>
    </message>
    <message>
        <source>Its name does not say which size it is for. Name it as an exported sheet is named, such as 8x16.png or gb2312.png.</source>
        <translation>从名称看不出它对应哪个字号。请按导出的字形表那样命名，如 8x16.png 或 gb2312.png。</translation>
    </message>
    <message>
        <source>The font does not have these big digits. Choose their size first.</source>
        <translation>字库中没有这种大号数字。请先选择其尺寸。</translation>
    </message>
    <message>
        <source>image</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>No row names the languages. Above the texts, put &quot;%1&quot; over the project&apos;s own texts and a language over each other column.</source>
        <translation>没有写明语言的行。请在文本上方，于工程原文一列写“%1”，于其他各列写语言名称。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; was added as a language. If it is none, remove it from the project.</source>
        <translation>已把列“%1”添加为语言。如果它不是语言，请从工程中删除。</translation>
    </message>
    <message>
        <source>two columns are named &quot;%1&quot;. Remove one.</source>
        <translation>有两列都叫“%1”。请删除其一。</translation>
    </message>
    <message>
        <source>there are more cells than languages. Put quotes around a text that contains the separator.</source>
        <translation>单元格比语言多。含有分隔符的文本请加引号。</translation>
    </message>
    <message>
        <source>there is a translation without the text that it is for. Fill that in, or remove the row.</source>
        <translation>有译文却没有对应的原文。请补上原文，或删除该行。</translation>
    </message>
    <message>
        <source>Line %1 was skipped, because the project has no text &quot;%2&quot;. Check its spelling.</source>
        <translation>已跳过第 %1 行，因为工程中没有文本“%2”。请检查拼写。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a second, different translation. Keep one of the rows.</source>
        <translation>“%1”有另一个不同的译文。请只保留一行。</translation>
    </message>
    <message>
        <source>On line %1, %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>The file is empty. Restore it from a copy.</source>
        <translation>文件是空的。请从副本恢复。</translation>
    </message>
    <message>
        <source>It is nested far deeper than the limit of 32 groups. Restore it from a copy.</source>
        <translation>其嵌套远远超过 32 层编组的上限。请从副本恢复。</translation>
    </message>
    <message>
        <source>It is not valid JSON at line %1, column %2: %3. It may be cut short, or not a project. Correct it there, or restore it from a copy.</source>
        <translation>第 %1 行第 %2 列不是有效的 JSON：%3。文件可能不完整，或不是工程。请在该处更正，或从副本恢复。</translation>
    </message>
    <message>
        <source>The project would be larger than the limit of 32 MB, and could not be opened again. Remove some large bitmaps.</source>
        <translation>工程会超过 32 MB 的上限，将无法再次打开。请删除一些大的位图。</translation>
    </message>
    <message>
        <source>its folder is missing or read-only</source>
        <translation>其文件夹不存在或为只读</translation>
    </message>
    <message>
        <source>%1 %2. Correct it, or restore the file from a copy.</source>
        <translation>%1 %2。请更正，或从副本恢复该文件。</translation>
    </message>
    <message>
        <source>must be an object</source>
        <translation>必须是对象</translation>
    </message>
    <message>
        <source>must be a list of numbers from 0 to 15</source>
        <translation>必须是由 0 到 15 的数字组成的列表</translation>
    </message>
    <message>
        <source>must be a list</source>
        <translation>必须是列表</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 elements. Remove some, or split the project.</source>
        <translation>其元素超过了 %1 个的上限。请删除一些，或拆分工程。</translation>
    </message>
    <message>
        <source>must be a kind of element, which &quot;%1&quot; is not</source>
        <translation>必须是一种元素，而“%1”不是</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>%1 is not known to this version. It is kept, but has no effect: check its spelling, or update T5 Studio.</source>
        <translation>此版本不认识 %1。它会被保留，但不起作用：请检查拼写，或更新 T5 Studio。</translation>
    </message>
    <message>
        <source>It lacks &quot;format&quot;: &quot;%1&quot; and a &quot;version&quot; number, so it is no T5 Studio project. Choose a .t5proj file.</source>
        <translation>它缺少 &quot;format&quot;: &quot;%1&quot; 和 &quot;version&quot; 版本号，因此不是 T5 Studio 工程。请选择 .t5proj 文件。</translation>
    </message>
    <message>
        <source>It has format version %1, from a newer T5 Studio, and this one reads up to version %2. Update T5 Studio to open it.</source>
        <translation>它的格式版本是 %1，来自更新的 T5 Studio，而此版本最高只能读取 %2。请更新 T5 Studio 后再打开。</translation>
    </message>
    <message>
        <source>must be one of %1</source>
        <translation>必须是以下之一：%1</translation>
    </message>
    <message>
        <source>must be a colour such as &quot;#FF8000&quot;</source>
        <translation>必须是颜色，如 &quot;#FF8000&quot;</translation>
    </message>
    <message>
        <source>must be a colour such as &quot;#FF8000&quot;, or a colour&apos;s name</source>
        <translation>必须是颜色，如 &quot;#FF8000&quot;，或颜色名称</translation>
    </message>
    <message>
        <source>must be a list of points such as [10, 20]</source>
        <translation>必须是 [10, 20] 这样的点组成的列表</translation>
    </message>
    <message>
        <source>must be a list of equally long rows such as &quot;.##.&quot;</source>
        <translation>必须是 &quot;.##.&quot; 这样的等长行组成的列表</translation>
    </message>
    <message>
        <source>must be an object whose values are strings</source>
        <translation>必须是值均为字符串的对象</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>必须是 true 或 false</translation>
    </message>
    <message>
        <source>must be a number, such as 21.5</source>
        <translation>必须是数值，如 21.5</translation>
    </message>
    <message>
        <source>must be text in quotes</source>
        <translation>必须是带引号的文本</translation>
    </message>
    <message>
        <source>must be a list of names</source>
        <translation>必须是名称列表</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs %2 of the 16 banks in a row, and they are not free. Remove a picture, reserve fewer banks, or give a library a size budget.</source>
        <translation>“%1”需要 16 个存储空间中连续的 %2 个，但没有这么多空闲。请删除图片、少保留一些存储空间，或限制图标库的大小。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would overwrite a bank that is reserved for what is on the panel. Move it, or lift the reservation.</source>
        <translation>“%1”会覆盖为屏内已有内容保留的存储空间。请移动它，或取消保留。</translation>
    </message>
    <message>
        <source>The font&apos;s %1 half-width slots ran out, so these take two cells each: %2. Use fewer different letters and assign the slots afresh, or use labels.</source>
        <translation>字库的 %1 个半角字位已用完，因此这些字符各占两个字格：%2。请减少不同字母的数量并重新分配字位，或使用标签。</translation>
    </message>
    <message>
        <source>The font&apos;s slots ran out, so these show as &quot;?&quot;: %1. Use fewer different characters, or use labels.</source>
        <translation>字库的字位已用完，因此这些字符显示为“?”：%1。请减少不同字符的数量，或使用标签。</translation>
    </message>
    <message>
        <source>No typeface has &quot;%1&quot;, so it is not included. Choose a typeface that has it.</source>
        <translation>没有字体含有“%1”，因此未收录。请选择含有它的字体。</translation>
    </message>
    <message>
        <source>The edited glyph %1 of %2 is not one of its %3 glyphs of %4 pixels. Correct or remove it in the project file.</source>
        <translation>%2 中编辑过的字形 %1 不属于其 %3 个 %4 像素的字形。请在工程文件中更正或删除它。</translation>
    </message>
    <message>
        <source>The project uses this file, and it is not there. Put it back, check the letter case of its name, or choose another file for it.</source>
        <translation>工程使用了此文件，但它不存在。请放回该文件、检查名称的大小写，或另选文件。</translation>
    </message>
    <message>
        <source>Put it on the card</source>
        <translation>放到存储卡上</translation>
    </message>
    <message>
        <source>Apply the screen</source>
        <translation>采用显示屏选择</translation>
    </message>
    <message>
        <source>Calibrate the clock</source>
        <translation>校准时钟</translation>
    </message>
    <message>
        <source>Other bits</source>
        <translation>其他位</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Visible if</source>
        <translation>显示条件</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Font file</source>
        <translation>字体文件</translation>
    </message>
    <message>
        <source>Size (%)</source>
        <translation>大小 (%)</translation>
    </message>
    <message>
        <source>Raise (%)</source>
        <translation>上移 (%)</translation>
    </message>
    <message>
        <source>Threshold (%)</source>
        <translation>阈值 (%)</translation>
    </message>
    <message>
        <source>Character</source>
        <translation>字符</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>像素</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>基于</translation>
    </message>
    <message>
        <source>Big digits</source>
        <translation>大号数字</translation>
    </message>
    <message>
        <source>Also include</source>
        <translation>另外收录</translation>
    </message>
    <message>
        <source>Keep full-width</source>
        <translation>保持全角</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>存储空间</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Keep its bytes</source>
        <translation>保留原始字节</translation>
    </message>
    <message>
        <source>File name ends</source>
        <translation>文件名后缀</translation>
    </message>
    <message>
        <source>Fill and crop</source>
        <translation>填满并裁剪</translation>
    </message>
    <message>
        <source>Show all of it</source>
        <translation>完整显示</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>拉伸</translation>
    </message>
    <message>
        <source>90° clockwise</source>
        <translation>顺时针 90°</translation>
    </message>
    <message>
        <source>90° anticlockwise</source>
        <translation>逆时针 90°</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适配</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Crop X</source>
        <translation>裁剪 X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Crop W</source>
        <translation>裁剪宽</translation>
    </message>
    <message>
        <source>H</source>
        <translation>高</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Flatten onto</source>
        <translation>透明处底色</translation>
    </message>
    <message>
        <source>Lift dark detail</source>
        <translation>提亮暗部细节</translation>
    </message>
    <message>
        <source>Sent, not on the card</source>
        <translation>发送，不放在卡上</translation>
    </message>
    <message>
        <source>JPEG quality</source>
        <translation>JPEG 质量</translation>
    </message>
    <message>
        <source>Fit into banks</source>
        <translation>存储空间上限</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>To one colour</source>
        <translation>变为单色</translation>
    </message>
    <message>
        <source>Turn the hues</source>
        <translation>旋转色相</translation>
    </message>
    <message>
        <source>Recolour</source>
        <translation>重新着色</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Ender-3 V2 (2019)</source>
        <translation>Ender-3 V2 (2019)</translation>
    </message>
    <message>
        <source>DWIN only</source>
        <translation>仅迪文</translation>
    </message>
    <message>
        <source>250 MHz</source>
        <translation>250 MHz</translation>
    </message>
    <message>
        <source>400 MHz</source>
        <translation>400 MHz</translation>
    </message>
    <message>
        <source>Keep the panel&apos;s</source>
        <translation>保留屏内字库</translation>
    </message>
    <message>
        <source>Replace with the project&apos;s</source>
        <translation>替换为工程的字库</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>串口屏</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>显示方向</translation>
    </message>
    <message>
        <source>Kernel</source>
        <translation>内核</translation>
    </message>
    <message>
        <source>Check for clone</source>
        <translation>兼容屏检查</translation>
    </message>
    <message>
        <source>CPU clock</source>
        <translation>CPU 主频</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>Backlight</source>
        <translation>背光</translation>
    </message>
    <message>
        <source>Boot picture</source>
        <translation>开机图片</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字库</translation>
    </message>
    <message>
        <source>Ender-3 V2 (272x480, portrait)</source>
        <translation>Ender-3 V2（272x480，竖屏）</translation>
    </message>
    <message>
        <source>Vertical</source>
        <translation>垂直</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>主页</translation>
    </message>
    <message>
        <source>must be 12 digits, or 13 with the check digit</source>
        <translation>必须是 12 位数字，或带校验位的 13 位</translation>
    </message>
    <message>
        <source>must end in the right check digit; leave it off to have it computed</source>
        <translation>必须以正确的校验位结束；省略它即可自动计算</translation>
    </message>
    <message>
        <source>must be a name on one line, with no # first and no spare spaces</source>
        <translation>必须是单行名称，不以 # 开头，且没有多余空格</translation>
    </message>
    <message>
        <source>must be letters, digits and _, and not start with a digit</source>
        <translation>必须由字母、数字和 _ 组成，且不以数字开头</translation>
    </message>
    <message>
        <source>must be numbers with spaces between them</source>
        <translation>必须是以空格分隔的数值</translation>
    </message>
    <message>
        <source>must be at most %1 bytes, which is what the panel&apos;s code holds</source>
        <translation>必须不超过 %1 字节，这是串口屏二维码的容量</translation>
    </message>
    <message>
        <source>must name a file</source>
        <translation>必须指定文件</translation>
    </message>
    <message>
        <source>must be at most 100 characters, with none of \ / : * ? &quot; &lt; &gt; |</source>
        <translation>必须不超过 100 个字符，且不含 \ / : * ? &quot; &lt; &gt; |</translation>
    </message>
    <message>
        <source>must be a file name such as T5UIC1_V23.BIN</source>
        <translation>必须是 T5UIC1_V23.BIN 这样的文件名</translation>
    </message>
    <message>
        <source>must be bytes in hex, such as 00 5A</source>
        <translation>必须是十六进制字节，如 00 5A</translation>
    </message>
    <message>
        <source>must be a whole number from %1 to %2</source>
        <translation>必须是 %1 到 %2 之间的整数</translation>
    </message>
    <message>
        <source>must be one of the choices</source>
        <translation>必须是可选项之一</translation>
    </message>
    <message>
        <source>must be %1 or more points with coordinates from 0 to %2</source>
        <translation>必须是至少 %1 个点，坐标在 0 到 %2 之间</translation>
    </message>
    <message>
        <source>must be 1 to %1 pixels wide and high</source>
        <translation>必须宽高都在 1 到 %1 像素之间</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>screen</source>
        <translation>界面</translation>
    </message>
    <message>
        <source>component</source>
        <translation>组件</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>icon</source>
        <translation>图标</translation>
    </message>
    <message>
        <source>colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>The %1 name &quot;%2&quot; is used twice. Choose another.</source>
        <translation>%1名称“%2”重复了。请另选一个。</translation>
    </message>
    <message>
        <source>library</source>
        <translation>图标库</translation>
    </message>
    <message>
        <source>Library &quot;%1&quot; has two icons with the number %2. Give one of them a free number.</source>
        <translation>图标库“%1”中有两个编号为 %2 的图标。请给其中之一换个空闲编号。</translation>
    </message>
    <message>
        <source>language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>A project needs at least one screen. Add one.</source>
        <translation>工程至少需要一个界面。请添加。</translation>
    </message>
    <message>
        <source>A project needs at least one language. Add one, such as &quot;en&quot;.</source>
        <translation>工程至少需要一种语言。请添加，如“en”。</translation>
    </message>
    <message>
        <source>The component &quot;%1&quot; contains itself. Take it out of the components that it places.</source>
        <translation>组件“%1”包含了自身。请把它从它所放置的组件中移出。</translation>
    </message>
    <message>
        <source>Groups and components are nested more than %1 deep, which is the limit. Ungroup some.</source>
        <translation>编组和组件的嵌套超过了 %1 层的上限。请取消一些编组。</translation>
    </message>
    <message>
        <source>A project can have %1 elements, counting those in placed components. Remove some, or split the project.</source>
        <translation>一个工程最多有 %1 个元素，包括已放置组件中的元素。请删除一些，或拆分工程。</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Set it to a value</source>
        <translation>设为某个值</translation>
    </message>
    <message>
        <source>Toggle it</source>
        <translation>切换</translation>
    </message>
    <message>
        <source>Add a value</source>
        <translation>加上某个值</translation>
    </message>
    <message>
        <source>Adjust with the knob</source>
        <translation>用旋钮调节</translation>
    </message>
    <message>
        <source>On press</source>
        <translation>按下时</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Go to screen</source>
        <translation>转到界面</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>图标</translation>
    </message>
    <message>
        <source>must be a whole number, such as 42</source>
        <translation>必须是整数，如 42</translation>
    </message>
    <message>
        <source>must be numbers with spaces or commas between them</source>
        <translation>必须是以空格或逗号分隔的数值</translation>
    </message>
    <message>
        <source>must be text</source>
        <translation>必须是文本</translation>
    </message>
    <message>
        <source>Integer</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>Fixed-point number</source>
        <translation>定点数</translation>
    </message>
    <message>
        <source>Boolean</source>
        <translation>布尔值</translation>
    </message>
    <message>
        <source>Number series</source>
        <translation>数列</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Initial value</source>
        <translation>初始值</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数位数</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Knob step</source>
        <translation>旋钮步长</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>动画</translation>
    </message>
    <message>
        <source>First icon</source>
        <translation>起始图标</translation>
    </message>
    <message>
        <source>Last icon</source>
        <translation>终止图标</translation>
    </message>
    <message>
        <source>Frame time (ms)</source>
        <translation>帧间隔 (ms)</translation>
    </message>
    <message>
        <source>The panel animates only icons that are on its card, and this library is sent. Choose other icons.</source>
        <translation>串口屏只能用卡上的图标播放动画，而此图标库是发送式的。请另选图标。</translation>
    </message>
    <message>
        <source>The last icon must come after the first, in the same library. Choose other icons, or renumber them.</source>
        <translation>终止图标必须在起始图标之后，且在同一图标库中。请另选图标，或重新编号。</translation>
    </message>
    <message>
        <source>Bitmap</source>
        <translation>位图</translation>
    </message>
    <message>
        <source>The Ender kernel lacks the bitmap command, so this is sent as %1 rectangles. An icon would be quicker.</source>
        <translation>Ender 内核没有位图指令，因此会以 %1 个矩形发送。用图标会更快。</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>按钮</translation>
    </message>
    <message>
        <source>Left of the text</source>
        <translation>文本左侧</translation>
    </message>
    <message>
        <source>Above the text</source>
        <translation>文本上方</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Selected icon</source>
        <translation>选中时图标</translation>
    </message>
    <message>
        <source>Icon place</source>
        <translation>图标位置</translation>
    </message>
    <message>
        <source>Selected if</source>
        <translation>选中条件</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>圆</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>线宽</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>组件</translation>
    </message>
    <message>
        <source>Texts</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>EAN-13 code</source>
        <translation>EAN-13 条码</translation>
    </message>
    <message>
        <source>Digits</source>
        <translation>位数</translation>
    </message>
    <message>
        <source>The Ender kernel lacks the EAN-13 command, so this is sent as rectangles and text.</source>
        <translation>Ender 内核没有 EAN-13 指令，因此会以矩形和文本发送。</translation>
    </message>
    <message>
        <source>Line graph</source>
        <translation>折线图</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Grid rows</source>
        <translation>网格行数</translation>
    </message>
    <message>
        <source>Grid columns</source>
        <translation>网格列数</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>编组</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Typeface</source>
        <translation>字体</translation>
    </message>
    <message>
        <source>Size (px)</source>
        <translation>大小 (px)</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>粗体</translation>
    </message>
    <message>
        <source>Italic</source>
        <translation>斜体</translation>
    </message>
    <message>
        <source>Fill background</source>
        <translation>填充背景</translation>
    </message>
    <message>
        <source>The text is so dark that it is filtered out with its background. Fill the background, or choose a lighter colour.</source>
        <translation>文本颜色太暗，会随背景一起被滤除。请填充背景，或选择更亮的颜色。</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>线</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Menu list</source>
        <translation>菜单列表</translation>
    </message>
    <message>
        <source>First</source>
        <translation>第一项</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>第二项</translation>
    </message>
    <message>
        <source>Third</source>
        <translation>第三项</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Row height</source>
        <translation>行高</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>分隔线</translation>
    </message>
    <message>
        <source>The list is lower than one row. Make it higher.</source>
        <translation>列表的高度不足一行。请加高。</translation>
    </message>
    <message>
        <source>The Ender kernel has no big digits. Choose a smaller font.</source>
        <translation>Ender 内核没有大号数字。请选择更小的字号。</translation>
    </message>
    <message>
        <source>The font has no digits of %1. Ship the project&apos;s font with these big digits, or choose a smaller font.</source>
        <translation>字库中没有 %1 的数字。请随卡提供含这种大号数字的工程字库，或选择更小的字号。</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>不显示</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>显示为空格</translation>
    </message>
    <message>
        <source>Zeros</source>
        <translation>显示为 0</translation>
    </message>
    <message>
        <source>Leading zeros</source>
        <translation>无效 0</translation>
    </message>
    <message>
        <source>%1 has more than %2 digits before the point, so the panel loses the first. Give it more digits.</source>
        <translation>%1 的整数位数超过 %2 位，串口屏会丢掉高位。请增加位数。</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Point width</source>
        <translation>点宽</translation>
    </message>
    <message>
        <source>Point height</source>
        <translation>点高</translation>
    </message>
    <message>
        <source>Progress bar</source>
        <translation>进度条</translation>
    </message>
    <message>
        <source>To the left</source>
        <translation>向左</translation>
    </message>
    <message>
        <source>To the right</source>
        <translation>向右</translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation>向上</translation>
    </message>
    <message>
        <source>Downwards</source>
        <translation>向下</translation>
    </message>
    <message>
        <source>Grows</source>
        <translation>增长方向</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>轨道</translation>
    </message>
    <message>
        <source>QR code</source>
        <translation>二维码</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Module size</source>
        <translation>每点像素</translation>
    </message>
    <message>
        <source>Quiet zone</source>
        <translation>静区</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>矩形框</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>XOR</source>
        <translation>XOR</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Picture region</source>
        <translation>图片区域</translation>
    </message>
    <message>
        <source>Source X</source>
        <translation>源 X</translation>
    </message>
    <message>
        <source>Source Y</source>
        <translation>源 Y</translation>
    </message>
    <message>
        <source>The region reaches past the edge of its picture, and is cut off there. Move its source, or make it smaller.</source>
        <translation>该区域超出了图片边缘，会在那里被截断。请移动其源位置，或缩小它。</translation>
    </message>
    <message>
        <source>Rounded box</source>
        <translation>圆角框</translation>
    </message>
    <message>
        <source>State icon</source>
        <translation>状态图标</translation>
    </message>
    <message>
        <source>Icons</source>
        <translation>图标</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>It has no icons. Choose one for each state.</source>
        <translation>它没有图标。请为每个状态选择一个。</translation>
    </message>
    <message>
        <source>Pure black</source>
        <translation>纯黑</translation>
    </message>
    <message>
        <source>Nearly black</source>
        <translation>近黑</translation>
    </message>
    <message>
        <source>See through</source>
        <translation>背景滤除</translation>
    </message>
    <message>
        <source>Restore picture</source>
        <translation>恢复背景图片</translation>
    </message>
    <message>
        <source>Text colour</source>
        <translation>文本颜色</translation>
    </message>
    <message>
        <source>Selected text</source>
        <translation>选中时文本</translation>
    </message>
    <message>
        <source>Selected fill</source>
        <translation>选中时填充</translation>
    </message>
    <message>
        <source>The panel&apos;s own font has no &quot;%1&quot;, so &quot;?&quot; is shown. Ship the project&apos;s font, which then gets these characters, or use a label.</source>
        <translation>屏内字库没有“%1”，因此显示为“?”。请随卡提供工程的字库（它会收录这些字符），或使用标签。</translation>
    </message>
    <message>
        <source>The project&apos;s font has no &quot;%1&quot;, so &quot;?&quot; is shown. Add them to the characters that it also includes, choose a typeface that has them, or use a label.</source>
        <translation>工程的字库没有“%1”，因此显示为“?”。请把它们加入另外收录的字符、选择含有它们的字体，或使用标签。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not fit, and is cut off. Make more room, choose a smaller font, or shorten it.</source>
        <translation>“%1”放不下，会被截断。请扩大空间、选择更小的字号，或缩短文本。</translation>
    </message>
    <message>
        <source>Text box</source>
        <translation>文本框</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>中</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>对齐</translation>
    </message>
    <message>
        <source>Align vertically</source>
        <translation>垂直对齐</translation>
    </message>
    <message>
        <source>Wrap lines</source>
        <translation>自动换行</translation>
    </message>
    <message>
        <source>Proportional</source>
        <translation>调整字符宽度</translation>
    </message>
    <message>
        <source>A quote that opens in the row on line %1 is never closed. The file may be cut short: close the quote, or save the table again.</source>
        <translation>第 %1 行开始的引号没有闭合。文件可能不完整：请补上引号，或重新保存表格。</translation>
    </message>
    <message>
        <source>%1, offset %2</source>
        <translation>%1，偏移 %2</translation>
    </message>
    <message>
        <source>(%1 times)</source>
        <translation>（%1 次）</translation>
    </message>
    <message>
        <source>a file of this name is in the way of the folder</source>
        <translation>有同名文件挡住了该文件夹</translation>
    </message>
    <message>
        <source>the folder cannot be made</source>
        <translation>无法创建文件夹</translation>
    </message>
    <message>
        <source>it is a folder or a device, not a file</source>
        <translation>它是文件夹或设备，不是文件</translation>
    </message>
    <message>
        <source>There is no such file. Check the name, including its letter case, or put the file back.</source>
        <translation>没有这个文件。请检查名称及其大小写，或放回该文件。</translation>
    </message>
    <message>
        <source>It is a folder. Name a file instead.</source>
        <translation>它是文件夹。请指定文件。</translation>
    </message>
    <message>
        <source>It is a device or a pipe. Name an ordinary file instead.</source>
        <translation>它是设备或管道。请指定普通文件。</translation>
    </message>
    <message>
        <source>It has %1 bytes, and the limit for such a file is %2 MB. Check that it is the right file, or make it smaller.</source>
        <translation>它有 %1 字节，而这类文件的上限是 %2 MB。请确认文件是否正确，或把它减小。</translation>
    </message>
    <message>
        <source>It cannot be written: %1. Nothing was changed. Check the permissions and the free space, or choose another place.</source>
        <translation>无法写入：%1。未作任何改动。请检查权限和剩余空间，或另选位置。</translation>
    </message>
    <message>
        <source>It was cancelled, and nothing was changed.</source>
        <translation>已取消，未作任何改动。</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8 or UTF-16 text. If it is the right file, save it again with the encoding UTF-8.</source>
        <translation>第 %1 行不是 UTF-8 或 UTF-16 文本。如果文件没选错，请用 UTF-8 编码重新保存。</translation>
    </message>
    <message>
        <source>Apply these</source>
        <translation>启用这些设置</translation>
    </message>
    <message>
        <source>System</source>
        <translation>系统</translation>
    </message>
    <message>
        <source>Tell the host of touches</source>
        <translation>触控变量自动上传</translation>
    </message>
    <message>
        <source>Load the variables at power-on</source>
        <translation>上电加载变量初始值</translation>
    </message>
    <message>
        <source>Slot of the backgrounds</source>
        <translation>背景图片所在分区</translation>
    </message>
    <message>
        <source>Touch report divider (400 Hz)</source>
        <translation>触摸报点分频 (400 Hz)</translation>
    </message>
    <message>
        <source>The 8051 program is encrypted</source>
        <translation>8051 程序已加密</translation>
    </message>
    <message>
        <source>Brightness (%)</source>
        <translation>亮度 (%)</translation>
    </message>
    <message>
        <source>Dim when not touched</source>
        <translation>无触摸时待机</translation>
    </message>
    <message>
        <source>Dimmed brightness (%)</source>
        <translation>待机亮度 (%)</translation>
    </message>
    <message>
        <source>Time until then (10 ms)</source>
        <translation>待机时间 (10 ms)</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>声音</translation>
    </message>
    <message>
        <source>Sound at a touch</source>
        <translation>触摸伴音</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Buzzer</source>
        <translation>蜂鸣器</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>音乐</translation>
    </message>
    <message>
        <source>Slot of the music</source>
        <translation>音乐所在分区</translation>
    </message>
    <message>
        <source>First frequency divider</source>
        <translation>频率分频 1</translation>
    </message>
    <message>
        <source>Second frequency divider</source>
        <translation>频率分频 2</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>占空比</translation>
    </message>
    <message>
        <source>Length (10 ms)</source>
        <translation>时长 (10 ms)</translation>
    </message>
    <message>
        <source>Power-on variables</source>
        <translation>上电变量初始值</translation>
    </message>
    <message>
        <source>Slot of their file</source>
        <translation>其文件所在分区</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>液晶屏</translation>
    </message>
    <message>
        <source>Pixel clock edge</source>
        <translation>像素时钟边沿</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>下降沿</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>上升沿</translation>
    </message>
    <message>
        <source>Pixel clock divider</source>
        <translation>像素时钟分频</translation>
    </message>
    <message>
        <source>Touch panel</source>
        <translation>触摸屏</translation>
    </message>
    <message>
        <source>Calibrate while loading</source>
        <translation>下载时校准</translation>
    </message>
    <message>
        <source>Mirror X</source>
        <translation>X 镜像</translation>
    </message>
    <message>
        <source>Mirror Y</source>
        <translation>Y 镜像</translation>
    </message>
    <message>
        <source>Swap X and Y</source>
        <translation>交换 X 和 Y</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>灵敏度</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Folder on the card</source>
        <translation>卡上的文件夹</translation>
    </message>
    <message>
        <source>It does not start with T5LC, or is cut short. Get it again from the panel&apos;s maker, or remove it.</source>
        <translation>它不以 T5LC 开头，或者不完整。请向串口屏厂家重新获取，或删除它。</translation>
    </message>
    <message>
        <source>It does not start as the display file of DGUS II does, so it is cut short, scrambled or for an older panel. Generate it again with DWIN&apos;s DGUS tool.</source>
        <translation>它的开头与 DGUS II 的显示配置文件不符，可能不完整、已加密或属于旧款串口屏。请用迪文的 DGUS 工具重新生成。</translation>
    </message>
    <message>
        <source>It is cut short or damaged: its controls are not all there. Get or generate it again.</source>
        <translation>文件不完整或已损坏：控件不全。请重新获取或生成。</translation>
    </message>
    <message>
        <source>Animated icon</source>
        <translation>动画图标</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>滑块刻度</translation>
    </message>
    <message>
        <source>Icon digits</source>
        <translation>艺术字</translation>
    </message>
    <message>
        <source>Page animation</source>
        <translation>图片动画</translation>
    </message>
    <message>
        <source>Needle</source>
        <translation>图标旋转</translation>
    </message>
    <message>
        <source>Bit icons</source>
        <translation>位变量图标</translation>
    </message>
    <message>
        <source>Panning icon</source>
        <translation>图标平移</translation>
    </message>
    <message>
        <source>JPEG from variables</source>
        <translation>变量中的 JPEG</translation>
    </message>
    <message>
        <source>Batch icons</source>
        <translation>批量图标</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>Hex digits</source>
        <translation>HEX 数据</translation>
    </message>
    <message>
        <source>Scrolling text</source>
        <translation>文本滚动</translation>
    </message>
    <message>
        <source>Value wheel</source>
        <translation>数据窗口</translation>
    </message>
    <message>
        <source>Grey text</source>
        <translation>灰度文本</translation>
    </message>
    <message>
        <source>Roller</source>
        <translation>滚轮</translation>
    </message>
    <message>
        <source>GTF text</source>
        <translation>GTF 文本</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>基本图形</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Area scroll</source>
        <translation>区域滚屏</translation>
    </message>
    <message>
        <source>Area brightness</source>
        <translation>区域亮度</translation>
    </message>
    <message>
        <source>Data transfer</source>
        <translation>数据传递</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>视频</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>VP</source>
        <translation>VP</translation>
    </message>
    <message>
        <source>ICL slot</source>
        <translation>ICL 分区</translation>
    </message>
    <message>
        <source>Opaque</source>
        <translation>显示背景</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>滤除强度</translation>
    </message>
    <message>
        <source>Starts over</source>
        <translation>从头开始</translation>
    </message>
    <message>
        <source>Stop value</source>
        <translation>停止值</translation>
    </message>
    <message>
        <source>Run value</source>
        <translation>运行值</translation>
    </message>
    <message>
        <source>Stop icon</source>
        <translation>停止图标</translation>
    </message>
    <message>
        <source>Cycles a frame</source>
        <translation>每帧周期数</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>仅一次</translation>
    </message>
    <message>
        <source>Start value</source>
        <translation>起始值</translation>
    </message>
    <message>
        <source>End value</source>
        <translation>终止值</translation>
    </message>
    <message>
        <source>Start position</source>
        <translation>起始位置</translation>
    </message>
    <message>
        <source>End position</source>
        <translation>终止位置</translation>
    </message>
    <message>
        <source>Position across</source>
        <translation>另一轴位置</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Part of the word</source>
        <translation>字的部分</translation>
    </message>
    <message>
        <source>Icon of 0</source>
        <translation>0 的图标</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>对齐方式</translation>
    </message>
    <message>
        <source>First page</source>
        <translation>起始页面</translation>
    </message>
    <message>
        <source>Last page</source>
        <translation>终止页面</translation>
    </message>
    <message>
        <source>Frame time</source>
        <translation>帧间隔</translation>
    </message>
    <message>
        <source>Pivot</source>
        <translation>旋转中心</translation>
    </message>
    <message>
        <source>Start angle</source>
        <translation>起始角度</translation>
    </message>
    <message>
        <source>End angle</source>
        <translation>终止角度</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>掩码</translation>
    </message>
    <message>
        <source>First icon for 0</source>
        <translation>0 的起始图标</translation>
    </message>
    <message>
        <source>Last icon for 0</source>
        <translation>0 的终止图标</translation>
    </message>
    <message>
        <source>First icon for 1</source>
        <translation>1 的起始图标</translation>
    </message>
    <message>
        <source>Last icon for 1</source>
        <translation>1 的终止图标</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>Glyph width</source>
        <translation>字符宽度</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>标志</translation>
    </message>
    <message>
        <source>Unit length</source>
        <translation>单位长度</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Narrow font</source>
        <translation>半角字库</translation>
    </message>
    <message>
        <source>Wide font</source>
        <translation>全角字库</translation>
    </message>
    <message>
        <source>Dots across</source>
        <translation>横向点阵数</translation>
    </message>
    <message>
        <source>Dots down</source>
        <translation>纵向点阵数</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>字符间隔</translation>
    </message>
    <message>
        <source>Most bytes</source>
        <translation>最大字节数</translation>
    </message>
    <message>
        <source>Line gap</source>
        <translation>行间隔</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Hour icon</source>
        <translation>时针图标</translation>
    </message>
    <message>
        <source>Hour pivot</source>
        <translation>时针旋转中心</translation>
    </message>
    <message>
        <source>Minute icon</source>
        <translation>分针图标</translation>
    </message>
    <message>
        <source>Minute pivot</source>
        <translation>分针旋转中心</translation>
    </message>
    <message>
        <source>Second icon</source>
        <translation>秒针图标</translation>
    </message>
    <message>
        <source>Second pivot</source>
        <translation>秒针旋转中心</translation>
    </message>
    <message>
        <source>Separators</source>
        <translation>分隔符</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Centre Y</source>
        <translation>中心 Y</translation>
    </message>
    <message>
        <source>Centre value</source>
        <translation>中心值</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>放大倍数</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步长</translation>
    </message>
    <message>
        <source>Pixel size</source>
        <translation>像素大小</translation>
    </message>
    <message>
        <source>Always large</source>
        <translation>固定为大尺寸</translation>
    </message>
    <message>
        <source>It is cut short: it has %1 of its %2 bytes. Get or generate it again.</source>
        <translation>文件不完整：应有 %2 字节，只有 %1 字节。请重新获取或生成。</translation>
    </message>
    <message>
        <source>It does not start as an ICL file does, so it is cut short or another kind of file. Get or generate it again.</source>
        <translation>它的开头与 ICL 文件不符，可能不完整或是其他类型的文件。请重新获取或生成。</translation>
    </message>
    <message>
        <source>Its image %1 is damaged or lies past its end. Get or generate the file again.</source>
        <translation>其图像 %1 已损坏或超出了文件末尾。请重新获取或生成该文件。</translation>
    </message>
    <message>
        <source>Its checksum is wrong, so a panel keeps its old images. Get the file again, or unpack and pack it if its images are right.</source>
        <translation>其校验和错误，串口屏会保留旧图像。请重新获取该文件；若图像无误，也可解包后重新打包。</translation>
    </message>
    <message>
        <source>It is %1, and an image in an ICL file has at most %2 pixels a side. Scale it down.</source>
        <translation>它是 %1，而 ICL 文件中的图像每边最多 %2 像素。请把它缩小。</translation>
    </message>
    <message>
        <source>It does not fit the 252 KB that the panel decodes, at any quality. Scale it down.</source>
        <translation>在任何质量下它都超过串口屏能解码的 252 KB。请把它缩小。</translation>
    </message>
    <message>
        <source>Number input</source>
        <translation>数据录入</translation>
    </message>
    <message>
        <source>Pop-up menu</source>
        <translation>弹出菜单</translation>
    </message>
    <message>
        <source>Increment</source>
        <translation>增量调节</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>拖动调节</translation>
    </message>
    <message>
        <source>Set the clock</source>
        <translation>设置时钟</translation>
    </message>
    <message>
        <source>Return key</source>
        <translation>按键值返回</translation>
    </message>
    <message>
        <source>Text input</source>
        <translation>文本录入</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数配置</translation>
    </message>
    <message>
        <source>Copy on press</source>
        <translation>按压状态同步</translation>
    </message>
    <message>
        <source>Rotary</source>
        <translation>转动调节</translation>
    </message>
    <message>
        <source>Relative swipe</source>
        <translation>滑动调节</translation>
    </message>
    <message>
        <source>Page swipe</source>
        <translation>滑动翻页</translation>
    </message>
    <message>
        <source>Icon swipe</source>
        <translation>滑动图标选择</translation>
    </message>
    <message>
        <source>Bit button</source>
        <translation>位按钮</translation>
    </message>
    <message>
        <source>Basic touch</source>
        <translation>基础触控</translation>
    </message>
    <message>
        <source>It is larger than the 256 KB that a touch file can be. Generate it again.</source>
        <translation>它超过了触控配置文件 256 KB 的上限。请重新生成。</translation>
    </message>
    <message>
        <source>It is cut short or damaged at byte %1, before its end mark. Get or generate it again.</source>
        <translation>文件在结束标记之前的第 %1 字节处中断或损坏。请重新获取或生成。</translation>
    </message>
    <message>
        <source>Key code</source>
        <translation>键码</translation>
    </message>
    <message>
        <source>Echo end</source>
        <translation>回显终点</translation>
    </message>
    <message>
        <source>White cursor</source>
        <translation>白色光标</translation>
    </message>
    <message>
        <source>Shows the digits</source>
        <translation>显示数字</translation>
    </message>
    <message>
        <source>Keypad page</source>
        <translation>键盘页面</translation>
    </message>
    <message>
        <source>Keypad area</source>
        <translation>键盘区域</translation>
    </message>
    <message>
        <source>Keypad position</source>
        <translation>键盘位置</translation>
    </message>
    <message>
        <source>VP while typing</source>
        <translation>录入期间的 VP</translation>
    </message>
    <message>
        <source>Value while typing</source>
        <translation>录入期间的值</translation>
    </message>
    <message>
        <source>Transparency</source>
        <translation>透明度</translation>
    </message>
    <message>
        <source>Menu page</source>
        <translation>菜单页面</translation>
    </message>
    <message>
        <source>Menu area</source>
        <translation>菜单区域</translation>
    </message>
    <message>
        <source>Adds</source>
        <translation>递增</translation>
    </message>
    <message>
        <source>Wraps around</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>Hold time</source>
        <translation>按住时间</translation>
    </message>
    <message>
        <source>Most words</source>
        <translation>最大字数</translation>
    </message>
    <message>
        <source>Starts with the text</source>
        <translation>从已有文本开始</translation>
    </message>
    <message>
        <source>Glyph height</source>
        <translation>字符高度</translation>
    </message>
    <message>
        <source>Echo start</source>
        <translation>回显起点</translation>
    </message>
    <message>
        <source>Shows stars</source>
        <translation>显示星号</translation>
    </message>
    <message>
        <source>Press: source</source>
        <translation>按下：源地址</translation>
    </message>
    <message>
        <source>Press: target</source>
        <translation>按下：目标地址</translation>
    </message>
    <message>
        <source>Press: bytes</source>
        <translation>按下：字节数</translation>
    </message>
    <message>
        <source>Hold: source</source>
        <translation>按住：源地址</translation>
    </message>
    <message>
        <source>Hold: target</source>
        <translation>按住：目标地址</translation>
    </message>
    <message>
        <source>Hold: bytes</source>
        <translation>按住：字节数</translation>
    </message>
    <message>
        <source>Release: source</source>
        <translation>松开：源地址</translation>
    </message>
    <message>
        <source>Release: target</source>
        <translation>松开：目标地址</translation>
    </message>
    <message>
        <source>Release: bytes</source>
        <translation>松开：字节数</translation>
    </message>
    <message>
        <source>Inner radius</source>
        <translation>内半径</translation>
    </message>
    <message>
        <source>Outer radius</source>
        <translation>外半径</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>上一页</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>下一页</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>时间限制</translation>
    </message>
    <message>
        <source>Least distance</source>
        <translation>最小距离</translation>
    </message>
    <message>
        <source>Page %1 has no background in the set, so it is black here. Add it, or go to another.</source>
        <translation>文件集中没有页面 %1 的背景，因此这里显示为黑色。请添加背景，或转到其他页面。</translation>
    </message>
    <message>
        <source>Bytes outside any frame were skipped. A frame starts with 5A A5; check the baud rate, and that the stream is for a T5L.</source>
        <translation>已跳过不属于任何帧的字节。帧以 5A A5 开头；请检查波特率，并确认数据流是给 T5L 的。</translation>
    </message>
    <message>
        <source>The stream ends inside a frame. Check the frame&apos;s length byte.</source>
        <translation>数据流在一帧的中间结束。请检查该帧的长度字节。</translation>
    </message>
    <message>
        <source>The frame&apos;s CRC is wrong or missing, so it was dropped. The CFG file has CRC switched on.</source>
        <translation>该帧的 CRC 错误或缺失，已被丢弃。CFG 文件开启了 CRC。</translation>
    </message>
    <message>
        <source>Command %1 is not one of 80 to 83, and was skipped.</source>
        <translation>指令 %1 不在 80 到 83 之中，已跳过。</translation>
    </message>
    <message>
        <source>This is a reply of the panel, and no command. Record only what the host sends.</source>
        <translation>这是串口屏的应答，不是指令。请只录制主机发送的内容。</translation>
    </message>
    <message>
        <source>The frame is too short for its command, and was dropped. Check its length byte.</source>
        <translation>该帧对其指令来说太短，已被丢弃。请检查其长度字节。</translation>
    </message>
    <message>
        <source>There are 9 pages of 256 registers, and the frame reaches past them. It was dropped.</source>
        <translation>寄存器共 9 页、每页 256 个，而该帧超出了此范围，已被丢弃。</translation>
    </message>
    <message>
        <source>A read takes 1 to %1 words, up to address FFFF. This one got no answer.</source>
        <translation>一次可读 1 到 %1 个字，地址最高到 FFFF。这次读取没有得到应答。</translation>
    </message>
    <message>
        <source>The write runs past address FFFF, and the rest of it was lost.</source>
        <translation>写入超出了地址 FFFF，其余部分已丢失。</translation>
    </message>
    <message>
        <source>The host asks for a touch control that the page does not have, or in an unknown mode.</source>
        <translation>主机请求的触控控件不在该页面上，或模式未知。</translation>
    </message>
    <message>
        <source>The access runs past the end of the NOR flash or of the variables, and was not made.</source>
        <translation>此次访问超出了 NOR Flash 或变量空间的末尾，未执行。</translation>
    </message>
    <message>
        <source>It reaches slot %1, and 16 MB of flash end at slot 63. Give it a lower number, unless the panel has more.</source>
        <translation>它延伸到了分区 %1，而 16 MB 的 Flash 到分区 63 为止。除非串口屏容量更大，否则请改用更小的编号。</translation>
    </message>
    <message>
        <source>It is a second CFG file, and %1 is the one that is emulated. Keep only the one for your panel.</source>
        <translation>这是第二个 CFG 文件，模拟时用的是 %1。请只保留适用于所用串口屏的那个。</translation>
    </message>
    <message>
        <source>It is a UIC module or a GTF font, which is not shown here. It goes to the card as it is.</source>
        <translation>这是 UIC 模块或 GTF 字库，这里不会显示。它会原样放到卡上。</translation>
    </message>
    <message>
        <source>It replaces the panel&apos;s own firmware. Leave it out unless you mean to.</source>
        <translation>它会替换串口屏自身的固件。除非确有此意，否则请去掉它。</translation>
    </message>
    <message>
        <source>The panel does not load these files, and an export leaves them out: %1.</source>
        <translation>串口屏不会加载这些文件，导出时会略过它们：%1。</translation>
    </message>
    <message>
        <source>Page %1: %2</source>
        <translation>页面 %1：%2</translation>
    </message>
    <message>
        <source>The set has no font %1, so it relies on the one in the panel. A stand-in is shown here. Add the font to be sure.</source>
        <translation>文件集中没有字库 %1，因此依赖屏内已有的字库。这里显示的是替代字库。为保险起见请添加该字库。</translation>
    </message>
    <message>
        <source>Text in BIG5 or SJIS shows only its ASCII here.</source>
        <translation>BIG5 或 SJIS 文本在这里只显示其中的 ASCII。</translation>
    </message>
    <message>
        <source>The display control &quot;%1&quot; is not emulated, and draws nothing here.</source>
        <translation>显示控件“%1”未被模拟，这里不绘制任何内容。</translation>
    </message>
    <message>
        <source>The variable or description at %1 lies within that at %2 to %3, on page %4, so writing one spoils the other. Move one of them.</source>
        <translation>%1 处的变量或描述位于页面 %4 上 %2 到 %3 的范围内，写其中一个会破坏另一个。请移动其中之一。</translation>
    </message>
    <message>
        <source>A keypad from a UIC module is not emulated.</source>
        <translation>UIC 模块中的键盘未被模拟。</translation>
    </message>
    <message>
        <source>The touch control &quot;%1&quot; is not emulated, and only changes the page here.</source>
        <translation>触控控件“%1”未被模拟，这里只会切换页面。</translation>
    </message>
    <message>
        <source>Pinyin input is not emulated, so the GBK text input types only ASCII here.</source>
        <translation>拼音输入未被模拟，因此 GBK 文本录入在这里只能输入 ASCII。</translation>
    </message>
    <message>
        <source>The touch areas of &quot;%1&quot; at %2 and &quot;%3&quot; at %4 overlap, and only the first works there. Move them apart.</source>
        <translation>位于 %2 的“%1”与位于 %4 的“%3”触控区域重叠，重叠处只有前者有效。请把它们分开。</translation>
    </message>
    <message>
        <source>It must be a number that fits the type %1.</source>
        <translation>必须是类型 %1 能容纳的数值。</translation>
    </message>
    <message>
        <source>It must be words in hex, such as 0001 F800.</source>
        <translation>必须是十六进制的字，如 0001 F800。</translation>
    </message>
    <message>
        <source>It must be text of at most %1 bytes in %2.</source>
        <translation>必须是按 %2 编码后不超过 %1 字节的文本。</translation>
    </message>
    <message>
        <source>text, %1 bytes</source>
        <translation>文本，%1 字节</translation>
    </message>
    <message>
        <source>words in hex</source>
        <translation>十六进制的字</translation>
    </message>
    <message>
        <source>Bank map</source>
        <translation>存储空间分布</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>shown at power-on</source>
        <translation>上电时显示</translation>
    </message>
    <message>
        <source>Kept as it is on the panel</source>
        <translation>保持屏内原样</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>空闲</translation>
    </message>
    <message>
        <source>Move to bank</source>
        <translation>移到存储空间</translation>
    </message>
    <message>
        <source>Leave the kernel out</source>
        <translation>去掉内核</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>The panel&apos;s 16 banks of 32 KB</source>
        <translation>串口屏的 16 个 32 KB 存储空间</translation>
    </message>
    <message>
        <source>Reserve bank %1</source>
        <translation>保留存储空间 %1</translation>
    </message>
    <message>
        <source>Files on the card</source>
        <translation>卡上的文件</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Place automatically</source>
        <translation>自动放置</translation>
    </message>
    <message>
        <source>What an Ender-3 V2&apos;s firmware needs</source>
        <translation>Ender-3 V2 固件所需的</translation>
    </message>
    <message>
        <source>The banks of another DWIN_SET…</source>
        <translation>另一个 DWIN_SET 的存储空间…</translation>
    </message>
    <message>
        <source>No banks</source>
        <translation>不保留</translation>
    </message>
    <message>
        <source>Check against a recording…</source>
        <translation>对照录制文件检查…</translation>
    </message>
    <message>
        <source>List the icons and pictures that a firmware&apos;s stream asks for and this card lacks</source>
        <translation>列出固件的数据流需要而此卡缺少的图标和图片</translation>
    </message>
    <message>
        <source>%1 used, %2 reserved, %3 free. Drag a file to fix it at other banks. Loading the card overwrites the used banks, and leaves the others as they are.</source>
        <translation>已用 %1 个，保留 %2 个，空闲 %3 个。拖动文件可把它固定到其他存储空间。用卡下载时会覆盖已用的存储空间，其余保持不变。</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>图标库</translation>
    </message>
    <message>
        <source>Reserve banks</source>
        <translation>保留存储空间</translation>
    </message>
    <message>
        <source>Choose the DWIN_SET that is on the panel</source>
        <translation>选择串口屏上现有的 DWIN_SET</translation>
    </message>
    <message>
        <source>Choose a recording of what the firmware sends</source>
        <translation>选择固件所发数据的录制文件</translation>
    </message>
    <message>
        <source>Checking the recording</source>
        <translation>正在检查录制文件</translation>
    </message>
    <message>
        <source>The card has all that the recording asks for.</source>
        <translation>录制文件需要的内容卡上都有。</translation>
    </message>
    <message>
        <source>The recording and the card do not quite match.</source>
        <translation>录制文件与存储卡不完全匹配。</translation>
    </message>
    <message>
        <source>banks %1 to %2</source>
        <translation>存储空间 %1 到 %2</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>CFG</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>SD card</source>
        <translation>SD 卡</translation>
    </message>
    <message>
        <source>Reading the set</source>
        <translation>正在读取文件集</translation>
    </message>
    <message>
        <source>Choose a set</source>
        <translation>选择文件集</translation>
    </message>
    <message>
        <source>It holds several sets. Which one?</source>
        <translation>其中有多个文件集。要用哪一个？</translation>
    </message>
    <message>
        <source>The set cannot be read.</source>
        <translation>无法读取文件集。</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭提示</translation>
    </message>
    <message>
        <source>That was not done, because of what it would lead to. %1</source>
        <translation>该操作会导致问题，因此没有执行。%1</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言 / Language(&amp;L)</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>语言将在下次启动时改变。</translation>
    </message>
    <message>
        <source>Quit T5 Studio, and open it again.</source>
        <translation>请退出 T5 Studio，然后重新打开。</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Replace the file?</source>
        <translation>要替换该文件吗？</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>替换(&amp;R)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>另有 %1 项。</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>要保存对“%1”的更改吗？</translation>
    </message>
    <message>
        <source>They are lost if you discard them.</source>
        <translation>如果放弃，这些更改将会丢失。</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>放弃(&amp;D)</translation>
    </message>
    <message>
        <source>Real baud rate</source>
        <translation>实际波特率</translation>
    </message>
    <message>
        <source>The whole file</source>
        <translation>整个文件</translation>
    </message>
    <message>
        <source>Bytes 00 to 03 are always &quot;T5C1&quot;. Bits and bytes that no field has are kept as they came.</source>
        <translation>第 00 到 03 字节固定为“T5C1”。不属于任何字段的位和字节保持原样。</translation>
    </message>
    <message>
        <source>Calibrate the clock? Without the signal for it, that ruins the baud rate.</source>
        <translation>要校准时钟吗？没有校准信号时，波特率将会失准。</translation>
    </message>
    <message>
        <source>&amp;Leave it off</source>
        <translation>保持关闭(&amp;L)</translation>
    </message>
    <message>
        <source>I have the signal: &amp;calibrate</source>
        <translation>我有该信号：校准(&amp;C)</translation>
    </message>
    <message>
        <source>On the card</source>
        <translation>在卡上</translation>
    </message>
    <message>
        <source>The panel takes these settings when it reads the card, and keeps them.</source>
        <translation>串口屏读卡时采用这些配置，并一直保留。</translation>
    </message>
    <message>
        <source>The card has no CFG file, so the panel keeps its settings. Those below must then say what it has already.</source>
        <translation>卡上没有 CFG 文件，因此串口屏保留原有配置。此时下面的设置必须与屏内现有的一致。</translation>
    </message>
    <message>
        <source>The real baud rate is %1, which is %2% off. It is 7,833,600 divided by %3.</source>
        <translation>实际波特率为 %1，偏差 %2%。它等于 7,833,600 除以 %3。</translation>
    </message>
    <message>
        <source>That is too far for a reliable link.</source>
        <translation>偏差太大，无法可靠通信。</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>画布</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>调整大小</translation>
    </message>
    <message>
        <source>Move point</source>
        <translation>移动点</translation>
    </message>
    <message>
        <source>Move guide</source>
        <translation>移动参考线</translation>
    </message>
    <message>
        <source>Add guide</source>
        <translation>添加参考线</translation>
    </message>
    <message>
        <source>Edit text</source>
        <translation>编辑文本</translation>
    </message>
    <message>
        <source>Remove point</source>
        <translation>删除点</translation>
    </message>
    <message>
        <source>Add point</source>
        <translation>添加点</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>微移</translation>
    </message>
    <message>
        <source>Add colour</source>
        <translation>添加颜色</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>Add pictures…</source>
        <translation>添加图片…</translation>
    </message>
    <message>
        <source>Add icons…</source>
        <translation>添加图标…</translation>
    </message>
    <message>
        <source>Place on the screen</source>
        <translation>放到界面上</translation>
    </message>
    <message>
        <source>Open in its editor</source>
        <translation>在其编辑器中打开</translation>
    </message>
    <message>
        <source>Drop image files here or on the canvas. They go to the panel on its SD card.</source>
        <translation>把图像文件拖放到这里或画布上。它们通过 SD 卡下载到串口屏。</translation>
    </message>
    <message>
        <source>Add icons</source>
        <translation>添加图标</translation>
    </message>
    <message>
        <source>Add pictures</source>
        <translation>添加图片</translation>
    </message>
    <message>
        <source>Picture in bank %1, shown at power-on</source>
        <translation>存储空间 %1 中的图片，上电时显示</translation>
    </message>
    <message>
        <source>Picture in bank %1</source>
        <translation>存储空间 %1 中的图片</translation>
    </message>
    <message>
        <source>Icon %1 of library %2, %3</source>
        <translation>图标库 %2 的图标 %1，%3</translation>
    </message>
    <message>
        <source>It is used in: %1. Those places will have errors until you change them.</source>
        <translation>它用于：%1。在修改之前，这些地方会报错。</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>删除(&amp;R)</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Remove the %1 &quot;%2&quot;?</source>
        <translation>要删除%1“%2”吗？</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>删除%1</translation>
    </message>
    <message>
        <source>%1, visible if %2</source>
        <translation>%1，显示条件 %2</translation>
    </message>
    <message>
        <source>Hide or show</source>
        <translation>隐藏或显示</translation>
    </message>
    <message>
        <source>Lock or unlock</source>
        <translation>锁定或解锁</translation>
    </message>
    <message>
        <source>Reorder layers</source>
        <translation>调整图层顺序</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>This screen is empty. Click an element above to add it.</source>
        <translation>此界面是空的。单击上方的元素即可添加。</translation>
    </message>
    <message>
        <source>%1 bytes
Wire %2 ms
Panel %3 ms</source>
        <translation>%1 字节
传输 %2 ms
处理 %3 ms</translation>
    </message>
    <message>
        <source>Screens</source>
        <translation>界面</translation>
    </message>
    <message>
        <source>Add screen</source>
        <translation>添加界面</translation>
    </message>
    <message>
        <source>Add component</source>
        <translation>添加组件</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Duplicate screen</source>
        <translation>复制界面</translation>
    </message>
    <message>
        <source>Reorder screens</source>
        <translation>调整界面顺序</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>元素</translation>
    </message>
    <message>
        <source>%1: click to add one, or drag it to the canvas</source>
        <translation>%1：单击添加，或拖到画布上</translation>
    </message>
    <message>
        <source>Place the component &quot;%1&quot;</source>
        <translation>放置组件“%1”</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>没有问题。</translation>
    </message>
    <message>
        <source>CSV tables (*.csv);;All files (*)</source>
        <translation>CSV 表格 (*.csv);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Remove this language</source>
        <translation>删除此语言</translation>
    </message>
    <message>
        <source>Add language…</source>
        <translation>添加语言…</translation>
    </message>
    <message>
        <source>Rename this language…</source>
        <translation>重命名此语言…</translation>
    </message>
    <message>
        <source>Import CSV…</source>
        <translation>导入 CSV…</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>The texts of the screens are listed here, to be translated.</source>
        <translation>各界面的文本列在这里，以便翻译。</translation>
    </message>
    <message>
        <source>No screen shows this any more. Clear its translations to remove it.</source>
        <translation>已没有界面显示此文本。清空其译文即可删除它。</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>翻译</translation>
    </message>
    <message>
        <source>A short name, such as de or zh:</source>
        <translation>简短的名称，如 de 或 zh：</translation>
    </message>
    <message>
        <source>Add language</source>
        <translation>添加语言</translation>
    </message>
    <message>
        <source>Rename language</source>
        <translation>重命名语言</translation>
    </message>
    <message>
        <source>Remove language</source>
        <translation>删除语言</translation>
    </message>
    <message>
        <source>Import texts</source>
        <translation>导入文本</translation>
    </message>
    <message>
        <source>The texts were not imported.</source>
        <translation>文本未导入。</translation>
    </message>
    <message>
        <source>The texts were imported, with remarks.</source>
        <translation>文本已导入，但有一些提示。</translation>
    </message>
    <message>
        <source>Export texts</source>
        <translation>导出文本</translation>
    </message>
    <message>
        <source>The texts were not exported.</source>
        <translation>文本未导出。</translation>
    </message>
    <message>
        <source>Add variable</source>
        <translation>添加变量</translation>
    </message>
    <message>
        <source>Back to the initial values</source>
        <translation>恢复初始值</translation>
    </message>
    <message>
        <source>A variable is a value that the firmware supplies. Bind elements to it, and try values here.</source>
        <translation>变量是由固件提供的值。把元素绑定到变量，并在这里试用不同的值。</translation>
    </message>
    <message>
        <source>Knob position</source>
        <translation>旋钮位置</translation>
    </message>
    <message>
        <source>Which button or menu row is shown as selected</source>
        <translation>哪个按钮或菜单行显示为选中</translation>
    </message>
    <message>
        <source>Knob</source>
        <translation>旋钮</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>创建副本(&amp;U)</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>重命名(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Group</source>
        <translation>编组(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>取消编组(&amp;U)</translation>
    </message>
    <message>
        <source>Make &amp;component…</source>
        <translation>创建组件(&amp;C)…</translation>
    </message>
    <message>
        <source>D&amp;etach from component</source>
        <translation>与组件分离(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Lock or unlock</source>
        <translation>锁定或解锁(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Hide or show</source>
        <translation>隐藏或显示(&amp;H)</translation>
    </message>
    <message>
        <source>Bring to &amp;front</source>
        <translation>置于顶层(&amp;F)</translation>
    </message>
    <message>
        <source>Bring for&amp;ward</source>
        <translation>上移一层(&amp;W)</translation>
    </message>
    <message>
        <source>Send back&amp;ward</source>
        <translation>下移一层(&amp;W)</translation>
    </message>
    <message>
        <source>Send to &amp;back</source>
        <translation>置于底层(&amp;B)</translation>
    </message>
    <message>
        <source>Align &amp;left</source>
        <translation>左对齐(&amp;L)</translation>
    </message>
    <message>
        <source>Align &amp;centres</source>
        <translation>水平居中(&amp;C)</translation>
    </message>
    <message>
        <source>Align &amp;right</source>
        <translation>右对齐(&amp;R)</translation>
    </message>
    <message>
        <source>Align &amp;top</source>
        <translation>顶端对齐(&amp;T)</translation>
    </message>
    <message>
        <source>Align &amp;middles</source>
        <translation>垂直居中(&amp;M)</translation>
    </message>
    <message>
        <source>Align &amp;bottom</source>
        <translation>底端对齐(&amp;B)</translation>
    </message>
    <message>
        <source>Distribute &amp;across</source>
        <translation>水平分布(&amp;A)</translation>
    </message>
    <message>
        <source>Distribute &amp;down</source>
        <translation>垂直分布(&amp;D)</translation>
    </message>
    <message>
        <source>Al&amp;ign</source>
        <translation>对齐(&amp;I)</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>没有粘贴任何内容。</translation>
    </message>
    <message>
        <source>Make component</source>
        <translation>创建组件</translation>
    </message>
    <message>
        <source>A component is defined once, and placed with its own texts and variables.
Name:</source>
        <translation>组件只需定义一次，每次放置时可用各自的文本和变量。
名称：</translation>
    </message>
    <message>
        <source>Images (%1);;All files (*)</source>
        <translation>图像 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Choose an image for: %1</source>
        <translation>为此选择图像：%1</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加%1</translation>
    </message>
    <message>
        <source>Add images</source>
        <translation>添加图像</translation>
    </message>
    <message>
        <source>Reading the images</source>
        <translation>正在读取图像</translation>
    </message>
    <message>
        <source>Not every image could be added.</source>
        <translation>有些图像无法添加。</translation>
    </message>
    <message>
        <source>Edit bitmap</source>
        <translation>编辑位图</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>反色(&amp;I)</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>清除(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;From image…</source>
        <translation>来自图像(&amp;F)…</translation>
    </message>
    <message>
        <source>Choose an image</source>
        <translation>选择图像</translation>
    </message>
    <message>
        <source>The image cannot be used.</source>
        <translation>无法使用该图像。</translation>
    </message>
    <message>
        <source>Name the colour</source>
        <translation>给颜色命名</translation>
    </message>
    <message>
        <source>Change a named colour, and all that uses it follows.
Name:</source>
        <translation>修改已命名的颜色，所有用到它的地方都会随之改变。
名称：</translation>
    </message>
    <message>
        <source>Name colour</source>
        <translation>命名颜色</translation>
    </message>
    <message>
        <source>Hex colour</source>
        <translation>十六进制颜色</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>From canvas</source>
        <translation>从画布取色</translation>
    </message>
    <message>
        <source>Name it…</source>
        <translation>命名…</translation>
    </message>
    <message>
        <source>Project colours</source>
        <translation>工程颜色</translation>
    </message>
    <message>
        <source>Edit %1…</source>
        <translation>编辑 %1…</translation>
    </message>
    <message>
        <source>Edit (%1)…</source>
        <translation>编辑（%1）…</translation>
    </message>
    <message>
        <source>Choose a typeface</source>
        <translation>选择字体</translation>
    </message>
    <message>
        <source>Fonts (*.ttf *.ttc *.otf *.otb *.bdf *.pcf *.pcf.gz);;All files (*)</source>
        <translation>字体 (*.ttf *.ttc *.otf *.otb *.bdf *.pcf *.pcf.gz);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Choose a panel font</source>
        <translation>选择串口屏字库</translation>
    </message>
    <message>
        <source>Panel fonts (*.hzk *.HZK);;All files (*)</source>
        <translation>串口屏字库 (*.hzk *.HZK);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Choose another file</source>
        <translation>另选文件</translation>
    </message>
    <message>
        <source>The built-in font</source>
        <translation>内置字库</translation>
    </message>
    <message>
        <source>The file cannot be used.</source>
        <translation>无法使用该文件。</translation>
    </message>
    <message>
        <source>Use no file</source>
        <translation>不使用文件</translation>
    </message>
    <message>
        <source>Choose another file…</source>
        <translation>另选文件…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>For a row to show or change a value, first add a variable in the Variables dock.</source>
        <translation>要让某行显示或修改数值，请先在“变量”面板中添加变量。</translation>
    </message>
    <message>
        <source>New row</source>
        <translation>新行</translation>
    </message>
    <message>
        <source>No named text in it</source>
        <translation>其中没有已命名的文本</translation>
    </message>
    <message>
        <source>None in it</source>
        <translation>其中没有</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>The selected elements differ in this. A change applies to all.</source>
        <translation>所选元素的此项各不相同。修改会应用到全部元素。</translation>
    </message>
    <message>
        <source>Not applied: it %1.</source>
        <translation>未应用：它%1。</translation>
    </message>
    <message>
        <source>Choose the part…</source>
        <translation>选择区域…</translation>
    </message>
    <message>
        <source>Its library</source>
        <translation>所在图标库</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>工程</translation>
    </message>
    <message>
        <source>%1 elements</source>
        <translation>%1 个元素</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>修改%1</translation>
    </message>
    <message>
        <source>Choose the part of the picture</source>
        <translation>选择图片的区域</translation>
    </message>
    <message>
        <source>Drag to mark a part, or drag the marked part to move it. Ctrl and the wheel zoom.</source>
        <translation>拖动以框选区域，或拖动已选区域以移动它。按住 Ctrl 滚动滚轮可缩放。</translation>
    </message>
    <message>
        <source>Choose part</source>
        <translation>选择区域</translation>
    </message>
    <message>
        <source>must be pairs such as 10,20  30,40</source>
        <translation>必须是成对的数字，如 10,20  30,40</translation>
    </message>
    <message>
        <source>No condition</source>
        <translation>无条件</translation>
    </message>
    <message>
        <source>With a variable, {} stands for its value.</source>
        <translation>绑定变量后，{} 代表变量的值。</translation>
    </message>
    <message>
        <source>The pixel under the pointer, and its colour</source>
        <translation>指针下的像素及其颜色</translation>
    </message>
    <message>
        <source>The position and size of the selection</source>
        <translation>所选内容的位置和大小</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>没有问题</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>问题：%1</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom to &amp;fit</source>
        <translation>适合窗口(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Actual size</source>
        <translation>实际大小(&amp;A)</translation>
    </message>
    <message>
        <source>Snap to &amp;elements</source>
        <translation>吸附到元素(&amp;E)</translation>
    </message>
    <message>
        <source>Snap to &amp;grid</source>
        <translation>吸附到网格(&amp;G)</translation>
    </message>
    <message>
        <source>G&amp;uides</source>
        <translation>参考线(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Rulers</source>
        <translation>标尺(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Pixel grid when zoomed in</source>
        <translation>放大时显示像素网格(&amp;P)</translation>
    </message>
    <message>
        <source>Grid &amp;size…</source>
        <translation>网格大小(&amp;S)…</translation>
    </message>
    <message>
        <source>Grid size</source>
        <translation>网格大小</translation>
    </message>
    <message>
        <source>Pixels between grid lines:</source>
        <translation>网格线之间的像素数：</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>运行(&amp;P)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Play at the &amp;real panel&apos;s speed</source>
        <translation>以真实串口屏的速度运行(&amp;R)</translation>
    </message>
    <message>
        <source>Preview language</source>
        <translation>预览语言</translation>
    </message>
    <message>
        <source>Looking for a panel on %1…</source>
        <translation>正在 %1 上查找串口屏…</translation>
    </message>
    <message>
        <source>Waiting for the panel on %1…</source>
        <translation>正在等待 %1 上的串口屏…</translation>
    </message>
    <message>
        <source>%1, %2 baud, CRC</source>
        <translation>%1，%2 波特，CRC</translation>
    </message>
    <message>
        <source>%1, %2 baud</source>
        <translation>%1，%2 波特</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>&amp;Live mirror</source>
        <translation>实时镜像(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Send screen</source>
        <translation>发送界面(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Upload pictures and icons…</source>
        <translation>上传图片和图标(&amp;U)…</translation>
    </message>
    <message>
        <source>The panel has this &amp;card</source>
        <translation>串口屏已下载此卡(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Redraw once after edits, against lost bytes</source>
        <translation>编辑后重绘一次，以防丢失字节(&amp;R)</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>The screen is drawn again as soon as it is back.</source>
        <translation>串口屏一恢复就会重新绘制界面。</translation>
    </message>
    <message>
        <source>Choose the panel&apos;s serial port, then try again.</source>
        <translation>请选择串口屏的串口，然后重试。</translation>
    </message>
    <message>
        <source>Live: %1</source>
        <translation>实时：%1</translation>
    </message>
    <message>
        <source>Connected: %1</source>
        <translation>已连接：%1</translation>
    </message>
    <message>
        <source>Pictures and animations show only from the panel&apos;s flash, and it is not known to have: %1. If you have loaded the card, say so in the Panel menu.</source>
        <translation>图片和动画只能从串口屏的 Flash 显示，而不确定其中是否有：%1。如果已用卡下载过，请在“串口屏”菜单中注明。</translation>
    </message>
    <message>
        <source>Upload…</source>
        <translation>上传…</translation>
    </message>
    <message>
        <source>The screen has errors, and was not sent.</source>
        <translation>界面有错误，未发送。</translation>
    </message>
    <message>
        <source>Sent &quot;%1&quot; to %2.</source>
        <translation>已把“%1”发送到 %2。</translation>
    </message>
    <message>
        <source>Its images come from the panel&apos;s flash.</source>
        <translation>其图像来自串口屏的 Flash。</translation>
    </message>
    <message>
        <source>Sending the screen</source>
        <translation>正在发送界面</translation>
    </message>
    <message>
        <source>The screen was not sent.</source>
        <translation>界面未发送。</translation>
    </message>
    <message>
        <source>The panel did not confirm the screen.</source>
        <translation>串口屏没有确认该界面。</translation>
    </message>
    <message>
        <source>The project has errors, and nothing was uploaded.</source>
        <translation>工程有错误，未上传任何内容。</translation>
    </message>
    <message>
        <source>No ports found: plug in the adapter</source>
        <translation>未找到串口：请插入转接器</translation>
    </message>
    <message>
        <source>Bank %1: %2</source>
        <translation>存储空间 %1：%2</translation>
    </message>
    <message>
        <source>Banks %1: %2</source>
        <translation>存储空间 %1：%2</translation>
    </message>
    <message>
        <source>Upload</source>
        <translation>上传</translation>
    </message>
    <message>
        <source>Upload &amp;all banks, as is needed after loading an SD card</source>
        <translation>上传所有存储空间（用 SD 卡下载过之后需要）(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Keep a record in the panel, to skip unchanged banks next time</source>
        <translation>在串口屏中保存记录，下次跳过未改变的存储空间(&amp;K)</translation>
    </message>
    <message>
        <source>It takes the last 133 bytes of the panel&apos;s data flash, unless they are in use</source>
        <translation>记录占用串口屏 Flash 数据存储器的最后 133 字节，除非它们已被使用</translation>
    </message>
    <message>
        <source>Overwrite these banks of the panel&apos;s flash?</source>
        <translation>要覆盖串口屏 Flash 的这些存储空间吗？</translation>
    </message>
    <message>
        <source>What they hold now cannot be read back, so keep its DWIN_SET. All of them take up to %1 s at %2 baud. You can cancel, and go on later.</source>
        <translation>其中现有的内容无法读回，请保留好原来的 DWIN_SET。在 %2 波特下全部上传最多需要 %1 秒。可以取消，以后再继续。</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>覆盖(&amp;O)</translation>
    </message>
    <message>
        <source>The upload is not complete.</source>
        <translation>上传未完成。</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>继续(&amp;R)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>The panel has the pictures and icons.</source>
        <translation>图片和图标已在串口屏中。</translation>
    </message>
    <message>
        <source>There is nothing to upload.</source>
        <translation>没有可上传的内容。</translation>
    </message>
    <message>
        <source>The project has no pictures, icons or labels. Fonts and the CFG need the SD card.</source>
        <translation>工程没有图片、图标或标签。字库和 CFG 需要用 SD 卡下载。</translation>
    </message>
    <message>
        <source>Nothing was uploaded.</source>
        <translation>未上传任何内容。</translation>
    </message>
    <message>
        <source>Uploading pictures and icons</source>
        <translation>正在上传图片和图标</translation>
    </message>
    <message>
        <source>Building the card&apos;s files</source>
        <translation>正在生成存储卡文件</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>恢复未保存的工作</translation>
    </message>
    <message>
        <source>Settle file names and glyph slots</source>
        <translation>确定文件名和字位</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>GB2312, 16x16</source>
        <translation>GB2312，16x16</translation>
    </message>
    <message>
        <source>Big digits, %1</source>
        <translation>大号数字，%1</translation>
    </message>
    <message>
        <source>7F holds the QR tables, and cannot be edited</source>
        <translation>7F 存放着二维码数据表，不能编辑</translation>
    </message>
    <message>
        <source>Glyphs</source>
        <translation>字形</translation>
    </message>
    <message>
        <source>Glyph pixels</source>
        <translation>字形点阵</translation>
    </message>
    <message>
        <source>Edit glyph</source>
        <translation>编辑字形</translation>
    </message>
    <message>
        <source>Include characters</source>
        <translation>收录字符</translation>
    </message>
    <message>
        <source>Find a character</source>
        <translation>查找字符</translation>
    </message>
    <message>
        <source>Revert glyph</source>
        <translation>还原字形</translation>
    </message>
    <message>
        <source>Export sheets…</source>
        <translation>导出字形表…</translation>
    </message>
    <message>
        <source>Import sheets…</source>
        <translation>导入字形表…</translation>
    </message>
    <message>
        <source>Clear glyph</source>
        <translation>清空字形</translation>
    </message>
    <message>
        <source>Effect on the panel</source>
        <translation>对串口屏的影响</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>字位</translation>
    </message>
    <message>
        <source>Assign the slots afresh</source>
        <translation>重新分配字位</translation>
    </message>
    <message>
        <source>Assign slots</source>
        <translation>分配字位</translation>
    </message>
    <message>
        <source>Frees the slots of characters that are no longer used. Others may move, so the panel needs the new card.</source>
        <translation>释放不再使用的字符所占的字位。其他字符可能移位，因此串口屏需要用新卡下载。</translation>
    </message>
    <message>
        <source>Loading this font replaces the panel&apos;s factory font, for any firmware. Keep the original 0T5UIC1.HZK to go back to.</source>
        <translation>下载此字库会替换串口屏的出厂字库，对任何固件都有效。请保留原来的 0T5UIC1.HZK 以便恢复。</translation>
    </message>
    <message>
        <source>The panel keeps the font that it has, which has ASCII and GB2312 only. The built-in font stands in for it here. Replace it to get accents, symbols, other typefaces and glyphs of your own.</source>
        <translation>串口屏保留现有字库，其中只有 ASCII 和 GB2312。这里用内置字库代替显示。替换它即可使用带重音的字母、符号、其他字体和自绘字形。</translation>
    </message>
    <message>
        <source>Typeface for letters and digits</source>
        <translation>字母和数字的字体</translation>
    </message>
    <message>
        <source>Typeface for Chinese and other wide scripts</source>
        <translation>中文及其他全角文字的字体</translation>
    </message>
    <message>
        <source>Characters to include get the free control codes, and are marked in the grid.</source>
        <translation>要收录的字符会使用空闲的控制码，并在网格中标出。</translation>
    </message>
    <message>
        <source>Accents, symbols and other scripts in the project&apos;s texts get slots by themselves. Include those that only the firmware will send.</source>
        <translation>工程文本中的重音字母、符号和其他文字会自动获得字位。只由固件发送的字符请另外收录。</translation>
    </message>
    <message>
        <source>%1 of %2 half-width slots: %3</source>
        <translation>已用 %2 个半角字位中的 %1 个：%3</translation>
    </message>
    <message>
        <source>In full-width slots (%1): %2</source>
        <translation>位于全角字位（%1）：%2</translation>
    </message>
    <message>
        <source>Choose a folder for the sheets</source>
        <translation>选择存放字形表的文件夹</translation>
    </message>
    <message>
        <source>Replace the sheets that are there?</source>
        <translation>要替换已有的字形表吗？</translation>
    </message>
    <message>
        <source>No sheet was exported.</source>
        <translation>未导出任何字形表。</translation>
    </message>
    <message>
        <source>Choose sheets</source>
        <translation>选择字形表</translation>
    </message>
    <message>
        <source>Sheets (*.png *.PNG)</source>
        <translation>字形表 (*.png *.PNG)</translation>
    </message>
    <message>
        <source>No sheet was imported.</source>
        <translation>未导入任何字形表。</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>未作任何改动。</translation>
    </message>
    <message>
        <source>The sheets have the same glyphs as the font.</source>
        <translation>字形表中的字形与字库相同。</translation>
    </message>
    <message>
        <source>Import sheets</source>
        <translation>导入字形表</translation>
    </message>
    <message>
        <source>The panel&apos;s own font has no proper &quot;%1&quot;. The project&apos;s font can have it, and then replaces the factory font when the card is loaded.</source>
        <translation>屏内字库没有合适的“%1”。工程的字库可以收录它，用卡下载时会替换出厂字库。</translation>
    </message>
    <message>
        <source>Ship the font</source>
        <translation>随卡提供字库</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>示例文本</translation>
    </message>
    <message>
        <source>Sample on the panel</source>
        <translation>串口屏上的效果</translation>
    </message>
    <message>
        <source>Include the missing characters</source>
        <translation>收录缺少的字符</translation>
    </message>
    <message>
        <source>Include %1</source>
        <translation>收录 %1</translation>
    </message>
    <message>
        <source>On the colour</source>
        <translation>在纯色上</translation>
    </message>
    <message>
        <source>On the picture</source>
        <translation>在图片上</translation>
    </message>
    <message>
        <source>Without pure black</source>
        <translation>滤除纯黑</translation>
    </message>
    <message>
        <source>Without nearly black</source>
        <translation>滤除近黑</translation>
    </message>
    <message>
        <source>As the panel can draw it</source>
        <translation>串口屏的各种显示效果</translation>
    </message>
    <message>
        <source>There are not enough slots.</source>
        <translation>位置不够。</translation>
    </message>
    <message>
        <source>Replace icons</source>
        <translation>替换图标</translation>
    </message>
    <message>
        <source>Nothing was added.</source>
        <translation>未添加任何内容。</translation>
    </message>
    <message>
        <source>Its name does not start with a number. Name it like 12_fan.png, or add it to a slot of your choice.</source>
        <translation>其名称不以数字开头。请按 12_fan.png 的形式命名，或把它添加到自选的位置。</translation>
    </message>
    <message>
        <source>Move icons</source>
        <translation>移动图标</translation>
    </message>
    <message>
        <source>First &amp;number</source>
        <translation>起始编号(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Library</source>
        <translation>图标库(&amp;L)</translation>
    </message>
    <message>
        <source>Icons that are in the way change places with them.</source>
        <translation>占着目标位置的图标会与它们交换位置。</translation>
    </message>
    <message>
        <source>Remove the icons?</source>
        <translation>要删除这些图标吗？</translation>
    </message>
    <message>
        <source>Remove icons</source>
        <translation>删除图标</translation>
    </message>
    <message>
        <source>Choose a folder for the icons</source>
        <translation>选择存放图标的文件夹</translation>
    </message>
    <message>
        <source>Replace the files?</source>
        <translation>要替换这些文件吗？</translation>
    </message>
    <message>
        <source>Nothing was extracted.</source>
        <translation>未提取任何内容。</translation>
    </message>
    <message>
        <source>Add an icon library</source>
        <translation>添加图标库</translation>
    </message>
    <message>
        <source>Icon libraries (*.ico *.ICO);;All files (*)</source>
        <translation>图标库 (*.ico *.ICO);;所有文件 (*)</translation>
    </message>
    <message>
        <source>The library cannot be added.</source>
        <translation>无法添加该图标库。</translation>
    </message>
    <message>
        <source>Add library</source>
        <translation>添加图标库</translation>
    </message>
    <message>
        <source>Remove the library &quot;%1&quot;?</source>
        <translation>要删除图标库“%1”吗？</translation>
    </message>
    <message>
        <source>Remove library</source>
        <translation>删除图标库</translation>
    </message>
    <message>
        <source>Library size</source>
        <translation>图标库大小</translation>
    </message>
    <message>
        <source>No library yet</source>
        <translation>还没有图标库</translation>
    </message>
    <message>
        <source>New library</source>
        <translation>新建图标库</translation>
    </message>
    <message>
        <source>Add a library from an ICO file…</source>
        <translation>从 ICO 文件添加图标库…</translation>
    </message>
    <message>
        <source>Remove this library</source>
        <translation>删除此图标库</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Add by number…</source>
        <translation>按编号添加…</translation>
    </message>
    <message>
        <source>Choose images whose names start with their numbers</source>
        <translation>选择名称以编号开头的图像</translation>
    </message>
    <message>
        <source>Each file goes to the slot that its name starts with</source>
        <translation>每个文件放到其名称开头的编号处</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>替换…</translation>
    </message>
    <message>
        <source>Move to…</source>
        <translation>移到…</translation>
    </message>
    <message>
        <source>Extract…</source>
        <translation>提取…</translation>
    </message>
    <message>
        <source>Free. Drop an image here, or double-click.</source>
        <translation>空闲。把图像拖放到这里，或双击。</translation>
    </message>
    <message>
        <source>%1, %2 bytes</source>
        <translation>%1，%2 字节</translation>
    </message>
    <message>
        <source>Icon %1: %2, %3 bytes</source>
        <translation>图标 %1：%2，%3 字节</translation>
    </message>
    <message>
        <source>%1 icons</source>
        <translation>%1 个图标</translation>
    </message>
    <message>
        <source>Drop PNG, JPEG, BMP, SVG or GIF files on a slot. An animated GIF fills a slot for each frame.</source>
        <translation>把 PNG、JPEG、BMP、SVG 或 GIF 文件拖放到某个位置上。GIF 动画的每一帧各占一个位置。</translation>
    </message>
    <message>
        <source>Icons: %1  ·  each is sent when it is drawn, at about a second for 11 KB</source>
        <translation>图标：%1  ·  每个在绘制时发送，11 KB 约需一秒</translation>
    </message>
    <message>
        <source>Icons: %1</source>
        <translation>图标：%1</translation>
    </message>
    <message>
        <source>Banks: %1</source>
        <translation>存储空间：%1</translation>
    </message>
    <message>
        <source>%1 bytes free in the last</source>
        <translation>最后一个还剩 %1 字节</translation>
    </message>
    <message>
        <source>quality lowered to %1 to fit</source>
        <translation>为放得下，质量已降到 %1</translation>
    </message>
    <message>
        <source>Icon slots</source>
        <translation>图标位置</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>存储卡</translation>
    </message>
    <message>
        <source>The SD card that the panel has loaded: its pictures, icons, font and settings</source>
        <translation>串口屏已下载的 SD 卡：其图片、图标、字库和配置</translation>
    </message>
    <message>
        <source>The Ender kernel shows drawing only after command 3D</source>
        <translation>Ender 内核要收到指令 3D 后才显示绘图</translation>
    </message>
    <message>
        <source>Kernel V2.3</source>
        <translation>V2.3 内核</translation>
    </message>
    <message>
        <source>Ender kernel</source>
        <translation>Ender 内核</translation>
    </message>
    <message>
        <source>Frames carry a CRC, whatever the card says</source>
        <translation>无论卡上如何设置，数据帧都带 CRC</translation>
    </message>
    <message>
        <source>The project&apos;s card</source>
        <translation>工程的存储卡</translation>
    </message>
    <message>
        <source>No card, 480x272</source>
        <translation>无卡，480x272</translation>
    </message>
    <message>
        <source>No card, 272x480</source>
        <translation>无卡，272x480</translation>
    </message>
    <message>
        <source>A DWIN_SET folder…</source>
        <translation>DWIN_SET 文件夹…</translation>
    </message>
    <message>
        <source>The set cannot be used.</source>
        <translation>无法使用该文件集。</translation>
    </message>
    <message>
        <source>Choose a DWIN_SET, or a folder that holds one</source>
        <translation>选择 DWIN_SET，或包含它的文件夹</translation>
    </message>
    <message>
        <source>Choose the download</source>
        <translation>选择下载的文件</translation>
    </message>
    <message>
        <source>must be at least %1 bytes in hex</source>
        <translation>必须是至少 %1 个十六进制字节</translation>
    </message>
    <message>
        <source>must be ASCII or GB2312</source>
        <translation>必须是 ASCII 或 GB2312</translation>
    </message>
    <message>
        <source>must be a colour such as 0xF800 or #FF0000</source>
        <translation>必须是颜色，如 0xF800 或 #FF0000</translation>
    </message>
    <message>
        <source>Ways to send</source>
        <translation>发送方式</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>指令</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>存储器</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>What you send is kept here. Double-click to send it again.</source>
        <translation>发送过的内容保存在这里。双击可再次发送。</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>应答</translation>
    </message>
    <message>
        <source>The panel&apos;s answers</source>
        <translation>串口屏的应答</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Rotate to</source>
        <translation>旋转到</translation>
    </message>
    <message>
        <source>Frame to send</source>
        <translation>要发送的帧</translation>
    </message>
    <message>
        <source>Send command</source>
        <translation>发送指令</translation>
    </message>
    <message>
        <source>It cannot be sent: %1</source>
        <translation>无法发送：%1</translation>
    </message>
    <message>
        <source>it is over 248 bytes, or holds the frame&apos;s tail.</source>
        <translation>它超过 248 字节，或含有帧结束符。</translation>
    </message>
    <message>
        <source>Hex to send</source>
        <translation>要发送的十六进制数据</translation>
    </message>
    <message>
        <source>Whole frames, or just an opcode and its data, such as: 01 F8 00</source>
        <translation>完整的帧，或只写指令码及其数据，如：01 F8 00</translation>
    </message>
    <message>
        <source>Add a CRC to each frame</source>
        <translation>给每帧加上 CRC</translation>
    </message>
    <message>
        <source>Send hex</source>
        <translation>发送十六进制数据</translation>
    </message>
    <message>
        <source>SRAM, 32 KB</source>
        <translation>SRAM，32 KB</translation>
    </message>
    <message>
        <source>Data flash, 16 KB</source>
        <translation>Flash 数据存储器，16 KB</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>读</translation>
    </message>
    <message>
        <source>read %1 bytes at %2</source>
        <translation>从 %2 读 %1 字节</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写</translation>
    </message>
    <message>
        <source>Give 1 to %1 bytes to write there.</source>
        <translation>请给出要写入的 1 到 %1 个字节。</translation>
    </message>
    <message>
        <source>write %1 bytes at %2</source>
        <translation>向 %2 写 %1 字节</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Data in hex</source>
        <translation>十六进制数据</translation>
    </message>
    <message>
        <source>The host has the line. Stop it, or connect to a panel, to send commands.</source>
        <translation>线路正由主机使用。请停止它，或连接到串口屏，才能发送指令。</translation>
    </message>
    <message>
        <source>To: %1</source>
        <translation>发往：%1</translation>
    </message>
    <message>
        <source>Extension port</source>
        <translation>扩展串口</translation>
    </message>
    <message>
        <source>Line to send</source>
        <translation>要发送的行</translation>
    </message>
    <message>
        <source>Type, and press Enter. Text is sent with CR LF.</source>
        <translation>输入后按回车。文本会带 CR LF 发送。</translation>
    </message>
    <message>
        <source>Stand in for a panel, or connect to one, to use its extension port.</source>
        <translation>充当串口屏或连接到串口屏后，才能使用其扩展串口。</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>The recording was full, and has started afresh.</source>
        <translation>录制已满，已重新开始。</translation>
    </message>
    <message>
        <source>&amp;Make a screen from this frame</source>
        <translation>用此帧生成界面(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Connect to a panel…</source>
        <translation>连接到串口屏(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Replay up to here to a panel…</source>
        <translation>向串口屏回放到此处(&amp;R)…</translation>
    </message>
    <message>
        <source>Make a screen</source>
        <translation>生成界面</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>回放</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>线路(&amp;L)</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>控制台</translation>
    </message>
    <message>
        <source>Virtual areas</source>
        <translation>虚拟显示区</translation>
    </message>
    <message>
        <source>Banks</source>
        <translation>存储空间</translation>
    </message>
    <message>
        <source>SRAM</source>
        <translation>SRAM</translation>
    </message>
    <message>
        <source>Data flash</source>
        <translation>数据 Flash</translation>
    </message>
    <message>
        <source>Frame %1 of %2  ·  %3°  ·  backlight %4</source>
        <translation>第 %1 帧，共 %2 帧  ·  %3°  ·  背光 %4</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>检视器</translation>
    </message>
    <message>
        <source>the emulated panel at the left</source>
        <translation>左侧模拟的串口屏</translation>
    </message>
    <message>
        <source>You are the device on the panel&apos;s second serial port. The host&apos;s 39 frames show here, and it gets your lines as 3A.</source>
        <translation>你就是接在串口屏扩展串口上的设备。主机的 39 帧显示在这里，你输入的行以 3A 发给主机。</translation>
    </message>
    <message>
        <source>Your lines go out of the panel&apos;s second serial port (39), and what arrives there shows here (3A). Command 38 sets its baud rate.</source>
        <translation>你输入的行从串口屏的扩展串口发出（39），该口收到的内容显示在这里（3A）。其波特率用指令 38 设置。</translation>
    </message>
    <message>
        <source>No frame up to here has drawn the pixel %1, %2.</source>
        <translation>到此为止，没有哪一帧绘制过像素 %1, %2。</translation>
    </message>
    <message>
        <source>The recording writes to the panel&apos;s flash. Replay it?</source>
        <translation>该录制会写入串口屏的 Flash。要回放吗？</translation>
    </message>
    <message>
        <source>What is there now is lost.</source>
        <translation>其中现有的内容将会丢失。</translation>
    </message>
    <message>
        <source>&amp;Replay</source>
        <translation>回放(&amp;R)</translation>
    </message>
    <message>
        <source>Replaying</source>
        <translation>正在回放</translation>
    </message>
    <message>
        <source>The panel has got all of it.</source>
        <translation>串口屏已全部收到。</translation>
    </message>
    <message>
        <source>The replay may not be complete.</source>
        <translation>回放可能不完整。</translation>
    </message>
    <message>
        <source>Making the screen</source>
        <translation>正在生成界面</translation>
    </message>
    <message>
        <source>No screen was made.</source>
        <translation>未生成界面。</translation>
    </message>
    <message>
        <source>&amp;Open recording…</source>
        <translation>打开录制文件(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a raw capture or hex text</source>
        <translation>打开原始捕获数据或十六进制文本</translation>
    </message>
    <message>
        <source>&amp;Paste hex</source>
        <translation>粘贴十六进制数据(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Save recording…</source>
        <translation>保存录制(&amp;S)…</translation>
    </message>
    <message>
        <source>Save screen as P&amp;NG…</source>
        <translation>把画面存为 PNG(&amp;N)…</translation>
    </message>
    <message>
        <source>C&amp;lear the log</source>
        <translation>清空日志(&amp;L)</translation>
    </message>
    <message>
        <source>Stand &amp;in for a panel…</source>
        <translation>充当串口屏(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Watch a line…</source>
        <translation>监视线路(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Switch the virtual panel &amp;off and on</source>
        <translation>让虚拟屏重新上电(&amp;O)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Stand in</source>
        <translation>充当屏</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>监视</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>重启</translation>
    </message>
    <message>
        <source>Save the recording in which form?</source>
        <translation>以哪种形式保存录制？</translation>
    </message>
    <message>
        <source>Raw bytes are just what the host sent. Hex text also has the times and the panel&apos;s replies. Both can be opened again.</source>
        <translation>原始字节只包含主机发送的内容。十六进制文本还包含时间和串口屏的应答。两者都能再次打开。</translation>
    </message>
    <message>
        <source>&amp;Raw bytes</source>
        <translation>原始字节(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Hex text</source>
        <translation>十六进制文本(&amp;H)</translation>
    </message>
    <message>
        <source>Save recording</source>
        <translation>保存录制</translation>
    </message>
    <message>
        <source>Raw captures (*.bin)</source>
        <translation>原始捕获数据 (*.bin)</translation>
    </message>
    <message>
        <source>Hex text (*.txt)</source>
        <translation>十六进制文本 (*.txt)</translation>
    </message>
    <message>
        <source>The recording was not saved.</source>
        <translation>录制未保存。</translation>
    </message>
    <message>
        <source>Save screen</source>
        <translation>保存画面</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>PNG 图像 (*.png)</translation>
    </message>
    <message>
        <source>The screen was not saved.</source>
        <translation>画面未保存。</translation>
    </message>
    <message>
        <source>A pseudo-terminal</source>
        <translation>伪终端</translation>
    </message>
    <message>
        <source>TCP</source>
        <translation>TCP</translation>
    </message>
    <message>
        <source>A port on this computer only. 0.0.0.0:5005 is open to the network.</source>
        <translation>仅限本机的端口。0.0.0.0:5005 则对网络开放。</translation>
    </message>
    <message>
        <source>The host&apos;s port</source>
        <translation>主机的串口</translation>
    </message>
    <message>
        <source>The host uses</source>
        <translation>主机使用</translation>
    </message>
    <message>
        <source>Link to make</source>
        <translation>要创建的链接</translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation>TCP 端口</translation>
    </message>
    <message>
        <source>One in </source>
        <translation>比例 1/</translation>
    </message>
    <message>
        <source>Stand in for a panel</source>
        <translation>充当串口屏</translation>
    </message>
    <message>
        <source>Firmware or a Klipper client then talks to the studio as if it were the display.</source>
        <translation>这样固件或 Klipper 客户端就能把本程序当作显示屏来通信。</translation>
    </message>
    <message>
        <source>As slow as a real one, and loses what comes too fast</source>
        <translation>与真实的屏一样慢，来得太快的数据会丢失</translation>
    </message>
    <message>
        <source>Lose bytes</source>
        <translation>丢失字节</translation>
    </message>
    <message>
        <source>Lose replies</source>
        <translation>丢失应答</translation>
    </message>
    <message>
        <source>Watch a line</source>
        <translation>监视线路</translation>
    </message>
    <message>
        <source>With the panel&apos;s port, the studio sits between the two and passes every byte on. Without it, it only listens: join the adapter&apos;s RX to the host&apos;s TX, and leave its own TX free.</source>
        <translation>指定串口屏的串口后，本程序串接在两者之间并转发每个字节。不指定则只监听：把转接器的 RX 接到主机的 TX，转接器自己的 TX 悬空。</translation>
    </message>
    <message>
        <source>None: only listen</source>
        <translation>无：只监听</translation>
    </message>
    <message>
        <source>The panel&apos;s port</source>
        <translation>串口屏的串口</translation>
    </message>
    <message>
        <source>Connect to a panel</source>
        <translation>连接到串口屏</translation>
    </message>
    <message>
        <source>Its baud rate and CRC mode are found by handshake.</source>
        <translation>其波特率和 CRC 模式通过握手自动确定。</translation>
    </message>
    <message>
        <source>Reading the recording</source>
        <translation>正在读取录制文件</translation>
    </message>
    <message>
        <source>The recording cannot be read.</source>
        <translation>无法读取录制文件。</translation>
    </message>
    <message>
        <source>Only its first 4,000,000 frames or 128 MB are shown. t5studio-cli decode reads any length.</source>
        <translation>只显示前 4,000,000 帧或 128 MB。t5studio-cli decode 可读取任意长度。</translation>
    </message>
    <message>
        <source>Pasted hex</source>
        <translation>粘贴的十六进制数据</translation>
    </message>
    <message>
        <source>The line cannot be opened.</source>
        <translation>无法打开线路。</translation>
    </message>
    <message>
        <source>Standing in on %1</source>
        <translation>正在 %1 上充当串口屏</translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>正在监视 %1</translation>
    </message>
    <message>
        <source>Unsaved recording</source>
        <translation>未保存的录制</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>诊断</translation>
    </message>
    <message>
        <source>Only &amp;warnings</source>
        <translation>仅警告(&amp;W)</translation>
    </message>
    <message>
        <source>Filter by command, opcode, text or code</source>
        <translation>按指令、指令码、文本或代码筛选</translation>
    </message>
    <message>
        <source>Command names, opcodes, shown text or diagnostic codes. A minus leaves those out.</source>
        <translation>指令名称、指令码、显示的文本或诊断代码。前加减号表示排除。</translation>
    </message>
    <message>
        <source>Only warnings</source>
        <translation>仅警告</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>数据帧</translation>
    </message>
    <message>
        <source>Copy as hex</source>
        <translation>复制为十六进制</translation>
    </message>
    <message>
        <source>No frames. Open a recording, paste hex, or choose a live line in the toolbar.</source>
        <translation>没有数据帧。请打开录制文件、粘贴十六进制数据，或在工具栏中选择实时线路。</translation>
    </message>
    <message>
        <source>Click a pixel to find the frame that drew it</source>
        <translation>单击像素可找到绘制它的帧</translation>
    </message>
    <message>
        <source>Frame details</source>
        <translation>帧详情</translation>
    </message>
    <message>
        <source>Power-on: no frame has arrived yet.</source>
        <translation>刚上电：还没有收到任何帧。</translation>
    </message>
    <message>
        <source>%1, at offset %2</source>
        <translation>%1，偏移 %2</translation>
    </message>
    <message>
        <source>Virtual area %1</source>
        <translation>%1# 虚拟显示区</translation>
    </message>
    <message>
        <source>Icons of the bank</source>
        <translation>该存储空间的图标</translation>
    </message>
    <message>
        <source>Choose a bank that an icon library starts in.</source>
        <translation>请选择某个图标库起始的存储空间。</translation>
    </message>
    <message>
        <source>icons (%1)</source>
        <translation>图标（%1）</translation>
    </message>
    <message>
        <source>part of %1</source>
        <translation>%1 的一部分</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>空</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>上一帧</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>下一帧</translation>
    </message>
    <message>
        <source>Go to the end, and follow a live line</source>
        <translation>转到末尾，并跟随实时线路</translation>
    </message>
    <message>
        <source>Place in the recording</source>
        <translation>在录制中的位置</translation>
    </message>
    <message>
        <source>Write to the panel&apos;s flash?</source>
        <translation>要写入串口屏的 Flash 吗？</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>写入(&amp;W)</translation>
    </message>
    <message>
        <source>Reset the crop</source>
        <translation>重置裁剪</translation>
    </message>
    <message>
        <source>Before JPEG</source>
        <translation>JPEG 压缩前</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Result facts</source>
        <translation>结果信息</translation>
    </message>
    <message>
        <source>Show the same pixels without JPEG&apos;s losses, to compare</source>
        <translation>显示没有 JPEG 损失的同一画面，以便比较</translation>
    </message>
    <message>
        <source>On the panel</source>
        <translation>在串口屏上</translation>
    </message>
    <message>
        <source>Its file cannot be read.</source>
        <translation>无法读取其文件。</translation>
    </message>
    <message>
        <source>Add a picture, or drop an image file on the list at the right.</source>
        <translation>请添加图片，或把图像文件拖放到右侧的列表上。</translation>
    </message>
    <message>
        <source>%1 pixels. Drag the frame or its corners to crop, or turn the wheel.</source>
        <translation>%1 像素。拖动边框或其四角可裁剪，也可滚动滚轮。</translation>
    </message>
    <message>
        <source>%1 of %2 bytes</source>
        <translation>%1 / %2 字节</translation>
    </message>
    <message>
        <source>no loss</source>
        <translation>无损</translation>
    </message>
    <message>
        <source>PSNR %1 dB</source>
        <translation>PSNR %1 dB</translation>
    </message>
    <message>
        <source>Crop picture</source>
        <translation>裁剪图片</translation>
    </message>
    <message>
        <source>The set has no CFG file, so the panel keeps its settings. A change here adds one.</source>
        <translation>文件集没有 CFG 文件，因此串口屏保留原有配置。在这里修改会添加一个。</translation>
    </message>
    <message>
        <source>Set at the factory. A wrong value can leave the panel unusable.</source>
        <translation>出厂时已设置。错误的值可能使串口屏无法使用。</translation>
    </message>
    <message>
        <source>Change the CFG</source>
        <translation>修改配置</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>控件</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>控件</translation>
    </message>
    <message>
        <source>This page has no controls.</source>
        <translation>此页面没有控件。</translation>
    </message>
    <message>
        <source>To page %1</source>
        <translation>转到页面 %1</translation>
    </message>
    <message>
        <source>Images: %1  ·  %2 bytes  ·  slots %3 to %4</source>
        <translation>图像：%1  ·  %2 字节  ·  分区 %3 到 %4</translation>
    </message>
    <message>
        <source>these are the pages&apos; backgrounds</source>
        <translation>这些是各页面的背景</translation>
    </message>
    <message>
        <source>Its slot:</source>
        <translation>其分区：</translation>
    </message>
    <message>
        <source>That slot is taken.</source>
        <translation>该分区已被占用。</translation>
    </message>
    <message>
        <source>Choose one that no file of the set reaches.</source>
        <translation>请选择文件集中任何文件都未占用的分区。</translation>
    </message>
    <message>
        <source>Click or drag to touch. Right-click to pick a control.</source>
        <translation>单击或拖动即为触摸。右键单击可选取控件。</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Other address</source>
        <translation>其他地址</translation>
    </message>
    <message>
        <source>Other VP, in hex</source>
        <translation>其他 VP（十六进制）</translation>
    </message>
    <message>
        <source>Keep for power-on</source>
        <translation>存为上电初始值</translation>
    </message>
    <message>
        <source>Keep the variables</source>
        <translation>保存变量</translation>
    </message>
    <message>
        <source>They are kept, but the panel starts with them only if the CFG says to load the variables at power-on.</source>
        <translation>已保存，但只有 CFG 设置了上电加载变量初始值，串口屏启动时才会使用它们。</translation>
    </message>
    <message>
        <source>&amp;Export SD card…</source>
        <translation>导出 SD 卡(&amp;E)…</translation>
    </message>
    <message>
        <source>Export as &amp;zip…</source>
        <translation>导出为 zip(&amp;Z)…</translation>
    </message>
    <message>
        <source>Export card i&amp;mage…</source>
        <translation>导出存储卡镜像(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Pa&amp;nel</source>
        <translation>串口屏(&amp;N)</translation>
    </message>
    <message>
        <source>Set its &amp;clock to now</source>
        <translation>把其时钟设为当前时间(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Outlines</source>
        <translation>轮廓(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>T5L  ·  %1  ·  page %2  ·  backlight %3%  ·  %4 baud</source>
        <translation>T5L  ·  %1  ·  页面 %2  ·  背光 %3%  ·  %4 波特</translation>
    </message>
    <message>
        <source>The card would not work, so nothing was exported.</source>
        <translation>该卡将无法正常工作，因此未导出任何内容。</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>文件未保存。</translation>
    </message>
    <message>
        <source>VP %1 was not changed.</source>
        <translation>VP %1 未改变。</translation>
    </message>
    <message>
        <source>About T5 Studio</source>
        <translation>关于 T5 Studio</translation>
    </message>
    <message>
        <source>Click, Shift+click</source>
        <translation>单击，Shift+单击</translation>
    </message>
    <message>
        <source>Select; add to the selection</source>
        <translation>选择；加入所选内容</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Ctrl+单击</translation>
    </message>
    <message>
        <source>Select inside a group</source>
        <translation>选择编组内的元素</translation>
    </message>
    <message>
        <source>Drag on the background</source>
        <translation>在背景上拖动</translation>
    </message>
    <message>
        <source>Select what the band surrounds</source>
        <translation>选择框内的元素</translation>
    </message>
    <message>
        <source>Double-click, Enter</source>
        <translation>双击，回车</translation>
    </message>
    <message>
        <source>Edit a text, rows or pixels; enter a group or a component</source>
        <translation>编辑文本、行或像素；进入编组或组件</translation>
    </message>
    <message>
        <source>Double-click a line</source>
        <translation>双击线</translation>
    </message>
    <message>
        <source>Add a point, or remove the one there</source>
        <translation>添加点，或删除该处的点</translation>
    </message>
    <message>
        <source>Shift while dragging</source>
        <translation>拖动时按 Shift</translation>
    </message>
    <message>
        <source>Keep to one axis, or keep the proportions</source>
        <translation>限定在一个方向，或保持比例</translation>
    </message>
    <message>
        <source>Alt or Ctrl while dragging</source>
        <translation>拖动时按 Alt 或 Ctrl</translation>
    </message>
    <message>
        <source>Do not snap</source>
        <translation>不吸附</translation>
    </message>
    <message>
        <source>Arrows, Shift+arrows</source>
        <translation>方向键，Shift+方向键</translation>
    </message>
    <message>
        <source>Nudge by a pixel, or by the grid size</source>
        <translation>微移一个像素，或一个网格</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Cancel the drag; leave a group; select nothing</source>
        <translation>取消拖动；退出编组；取消选择</translation>
    </message>
    <message>
        <source>Drag from a ruler</source>
        <translation>从标尺拖出</translation>
    </message>
    <message>
        <source>Add a guide; drag it off the screen to remove it</source>
        <translation>添加参考线；拖到屏幕外即可删除</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+滚轮</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>以指针为中心缩放</translation>
    </message>
    <message>
        <source>Middle button, Space+drag</source>
        <translation>中键，空格+拖动</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>鼠标和按键</translation>
    </message>
    <message>
        <source>The panel will not read this card.</source>
        <translation>串口屏将无法读取此卡。</translation>
    </message>
    <message>
        <source>Export &amp;anyway</source>
        <translation>仍然导出(&amp;A)</translation>
    </message>
    <message>
        <source>Replace files that T5 Studio did not write?</source>
        <translation>要替换不是 T5 Studio 写入的文件吗？</translation>
    </message>
    <message>
        <source>Looking at what is there</source>
        <translation>正在查看已有内容</translation>
    </message>
    <message>
        <source>Writing the card</source>
        <translation>正在写入存储卡</translation>
    </message>
    <message>
        <source>Export a zip</source>
        <translation>导出 zip</translation>
    </message>
    <message>
        <source>Zip archives (*.zip)</source>
        <translation>Zip 压缩包 (*.zip)</translation>
    </message>
    <message>
        <source>Export a card image</source>
        <translation>导出存储卡镜像</translation>
    </message>
    <message>
        <source>Card images (*.img)</source>
        <translation>存储卡镜像 (*.img)</translation>
    </message>
    <message>
        <source>Choose the SD card, or a folder for DWIN_SET</source>
        <translation>选择 SD 卡，或存放 DWIN_SET 的文件夹</translation>
    </message>
    <message>
        <source>Writing the file</source>
        <translation>正在写入文件</translation>
    </message>
    <message>
        <source>The SD card files are ready.</source>
        <translation>SD 卡文件已就绪。</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>未导出任何内容。</translation>
    </message>
    <message>
        <source>Generate host code in which language?</source>
        <translation>用哪种语言生成主机代码？</translation>
    </message>
    <message>
        <source>Choose a folder for the code</source>
        <translation>选择存放代码的文件夹</translation>
    </message>
    <message>
        <source>No code was written.</source>
        <translation>未写出任何代码。</translation>
    </message>
    <message>
        <source>The code is ready.</source>
        <translation>代码已就绪。</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>&amp;Reset layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
    <message>
        <source>T5 Studio projects (*.t5proj)</source>
        <translation>T5 Studio 工程 (*.t5proj)</translation>
    </message>
    <message>
        <source>&amp;New project…</source>
        <translation>新建工程(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Generate code…</source>
        <translation>生成代码(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Close project</source>
        <translation>关闭工程(&amp;C)</translation>
    </message>
    <message>
        <source>Export SD card</source>
        <translation>导出 SD 卡</translation>
    </message>
    <message>
        <source>Autosave does not work, so save often. %1: %2</source>
        <translation>自动保存不可用，请经常保存。%1：%2</translation>
    </message>
    <message>
        <source>New &amp;file</source>
        <translation>新建文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Icon library</source>
        <translation>图标库(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Font file</source>
        <translation>字库文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;CFG file</source>
        <translation>CFG 文件(&amp;C)</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Import DWIN_SET folder…</source>
        <translation>导入 DWIN_SET 文件夹(&amp;I)…</translation>
    </message>
    <message>
        <source>Importing the set</source>
        <translation>正在导入文件集</translation>
    </message>
    <message>
        <source>The set cannot be imported.</source>
        <translation>无法导入文件集。</translation>
    </message>
    <message>
        <source>The set was imported. Its own files are not changed.</source>
        <translation>文件集已导入。其原有文件不会被改动。</translation>
    </message>
    <message>
        <source>The project cannot be opened.</source>
        <translation>无法打开工程。</translation>
    </message>
    <message>
        <source>Recover the unsaved work on &quot;%1&quot;?</source>
        <translation>要恢复“%1”中未保存的工作吗？</translation>
    </message>
    <message>
        <source>T5 Studio did not close normally. It kept a copy at %1.</source>
        <translation>T5 Studio 上次没有正常关闭。它在 %1 保留了一份副本。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>以后再说(&amp;L)</translation>
    </message>
    <message>
        <source>The work cannot be recovered.</source>
        <translation>无法恢复这些工作。</translation>
    </message>
    <message>
        <source>Another program has changed the file.</source>
        <translation>其他程序修改了该文件。</translation>
    </message>
    <message>
        <source>Overwriting %1 loses those changes.</source>
        <translation>覆盖 %1 会丢失那些修改。</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>保存工程</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>工程未保存。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Settle glyph slots</source>
        <translation>确定字位</translation>
    </message>
    <message>
        <source>The project has errors, so no code was written.</source>
        <translation>工程有错误，因此未写出代码。</translation>
    </message>
    <message>
        <source>The project&apos;s file was removed or renamed. Save to write it again.</source>
        <translation>工程文件已被删除或重命名。保存即可重新写入。</translation>
    </message>
    <message>
        <source>Another program has changed the project&apos;s file. Reloading can be undone.</source>
        <translation>其他程序修改了工程文件。重新加载可以撤销。</translation>
    </message>
    <message>
        <source>The file cannot be reloaded.</source>
        <translation>无法重新加载该文件。</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>无法打开该文件。</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>The panel would not load it whole. Save it anyway?</source>
        <translation>串口屏无法完整加载它。仍要保存吗？</translation>
    </message>
    <message>
        <source>No panel was found.</source>
        <translation>未找到串口屏。</translation>
    </message>
    <message>
        <source>&amp;Welcome page</source>
        <translation>欢迎页(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>排列(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>窗口(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation>鼠标和按键(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About T5 Studio</source>
        <translation>关于 T5 Studio(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>工程(&amp;P)</translation>
    </message>
    <message>
        <source>Add s&amp;creen</source>
        <translation>添加界面(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Next screen</source>
        <translation>下一个界面(&amp;N)</translation>
    </message>
    <message>
        <source>Pre&amp;vious screen</source>
        <translation>上一个界面(&amp;V)</translation>
    </message>
    <message>
        <source>Add &amp;icons…</source>
        <translation>添加图标(&amp;I)…</translation>
    </message>
    <message>
        <source>Add pict&amp;ures…</source>
        <translation>添加图片(&amp;U)…</translation>
    </message>
    <message>
        <source>&amp;Texts and languages</source>
        <translation>文本和语言(&amp;T)</translation>
    </message>
    <message>
        <source>Panel s&amp;ettings</source>
        <translation>串口屏设置(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translation>检视器(&amp;I)</translation>
    </message>
    <message>
        <source>C&amp;onsole</source>
        <translation>控制台(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Virtual panel…</source>
        <translation>虚拟屏(&amp;V)…</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>深色主题(&amp;D)</translation>
    </message>
    <message>
        <source>The wheel or the arrow keys turn the knob, Enter presses it, and Esc stops.</source>
        <translation>滚轮或方向键转动旋钮，回车按下旋钮，Esc 停止。</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新建工程</translation>
    </message>
    <message>
        <source>%1°: %2, portrait</source>
        <translation>%1°：%2，竖屏</translation>
    </message>
    <message>
        <source>%1°: %2, landscape</source>
        <translation>%1°：%2，横屏</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Panel</source>
        <translation>串口屏(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Rotation</source>
        <translation>显示方向(&amp;R)</translation>
    </message>
    <message>
        <source>All of this can be changed later.</source>
        <translation>这些以后都可以修改。</translation>
    </message>
    <message>
        <source>The screen was made.</source>
        <translation>界面已生成。</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近的工程</translation>
    </message>
    <message>
        <source>The projects that you open or save are listed here.</source>
        <translation>打开或保存过的工程会列在这里。</translation>
    </message>
    <message>
        <source>New project…</source>
        <translation>新建工程…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Import a set</source>
        <translation>导入文件集</translation>
    </message>
    <message>
        <source>From a folder…</source>
        <translation>从文件夹…</translation>
    </message>
    <message>
        <source>From a zip…</source>
        <translation>从 zip…</translation>
    </message>
    <message>
        <source>%1
%2, %3 screens</source>
        <translation>%1
%2，%3 个界面</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>Problems of the project</source>
        <translation>工程的问题</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>边框</translation>
    </message>
    <message>
        <source>Icon number</source>
        <translation>图标编号</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>字号</translation>
    </message>
    <message>
        <source>Article number</source>
        <translation>商品编码</translation>
    </message>
    <message>
        <source>New characters were given slots in the font. These were written into the project, so that later exports keep them.</source>
        <translation>已为新字符分配字位，并写入工程，以后导出时字位保持不变。</translation>
    </message>
    <message>
        <source>New characters were given slots in the font, which could not be written into the project. Save it in the studio, or a later export may move them.</source>
        <translation>已为新字符分配字位，但无法写入工程。请在 T5 Studio 中保存工程，否则以后导出时字位可能改变。</translation>
    </message>
    <message>
        <source>%1: the picture is a JPEG. Name it .jpg.</source>
        <translation>%1：图片是 JPEG 格式。请以 .jpg 命名。</translation>
    </message>
    <message>
        <source>It is the ICL file of a T5L panel. Name it .icl, and use the command icl.</source>
        <translation>它是 T5L 屏的 ICL 文件。请以 .icl 命名，并使用 icl 命令。</translation>
    </message>
    <message>
        <source>These are the settings of a DWIN %1 panel, and a T5UIC1 cannot use them. Get a T5UIC1.CFG instead. Those of a T5L open in the studio.</source>
        <translation>这是迪文 %1 屏的配置，T5UIC1 无法使用。请改用 T5UIC1.CFG。T5L 的配置可在 T5 Studio 中打开。</translation>
    </message>
    <message>
        <source>It has a password, or an unusual kind of compression. Unpack it with another program, and name the folder.</source>
        <translation>它设有密码，或使用了不常见的压缩方式。请用其他程序解压后指定文件夹。</translation>
    </message>
    <message>
        <source>On a card this is the same folder as DWIN_SET, so their files would mix. Copy only DWIN_SET.</source>
        <translation>在 SD 卡上它与 DWIN_SET 是同一个文件夹，两者的文件会混在一起。请只复制 DWIN_SET。</translation>
    </message>
    <message>
        <source>It is %1, and no screen is longer than %2 pixels, so it is scaled down to that. Give it the size that you want.</source>
        <translation>它的尺寸为 %1，而屏幕最长只有 %2 像素，因此已缩小到该尺寸。请把它调整为所需的尺寸。</translation>
    </message>
    <message>
        <source>Its number is past 15, the panel&apos;s last bank. In the project it goes to whichever banks are free.</source>
        <translation>它的编号超过了屏的最后一个存储空间 15。在工程中它将放入空闲的存储空间。</translation>
    </message>
    <message>
        <source>It is a copy of %1, so it was left out.</source>
        <translation>它是 %1 的副本，因此未导入。</translation>
    </message>
    <message>
        <source>It holds no DWIN_SET folder, but an archive: %1. Unpack that, and name its folder.</source>
        <translation>其中没有 DWIN_SET 文件夹，但有压缩包：%1。请将其解压后指定文件夹。</translation>
    </message>
    <message>
        <source>A QR code on its screen is not in UTF-8, so the one in &quot;%1&quot; differs. Type its text again.</source>
        <translation>其画面上有一个二维码不是 UTF-8 编码，因此“%1”中的二维码与之不同。请重新输入其文本。</translation>
    </message>
    <message>
        <source>Bytes outside any frame were skipped. Start each frame with AA, and keep CC 33 C3 3C out of its data. Frames that start with 5A A5 need the set of a T5L.</source>
        <translation>已跳过数据帧之外的字节。每帧须以 AA 开头，且数据中不能出现 CC 33 C3 3C。以 5A A5 开头的数据帧需要 T5L 的文件集。</translation>
    </message>
    <message>
        <source>The library &quot;%1&quot; does not fit %2 KB at any quality. Allow it more banks, or make the icons fewer or smaller.</source>
        <translation>图标库“%1”在任何质量下都无法装入 %2 KB。请给它更多存储空间，或减少、缩小图标。</translation>
    </message>
    <message>
        <source>To fit the library &quot;%1&quot; into %2 KB, icons %3 gave up their own bytes and were encoded again at quality %4. Allow it more banks to keep them.</source>
        <translation>为把图标库“%1”装入 %2 KB，图标 %3 未保留原始字节，已按质量 %4 重新编码。如需保留，请给它更多存储空间。</translation>
    </message>
    <message>
        <source>It is a web page or a link, saved in place of the file. Download the raw file, or the whole set as a zip.</source>
        <translation>保存下来的是网页或链接，而不是文件本身。请下载原始文件，或以 zip 形式下载整个文件集。</translation>
    </message>
    <message>
        <source>It is a single image, and not a library. Add it to one as an icon.</source>
        <translation>它是单张图像，不是图标库。请把它作为图标添加到图标库中。</translation>
    </message>
    <message>
        <source>These files were there with other contents, and have been replaced: %1. Their copies are in %2.</source>
        <translation>以下文件原已存在且内容不同，现已被替换：%1。其副本保存在 %2。</translation>
    </message>
    <message>
        <source>Description pointer</source>
        <translation>描述指针</translation>
    </message>
    <message>
        <source>The drawing command %1 is not emulated, and draws nothing here.</source>
        <translation>绘图指令 %1 未被模拟，在此不绘制任何内容。</translation>
    </message>
    <message>
        <source>Switch on. The screen turns blue and counts the files. Wait until it says END.</source>
        <translation>上电。屏幕变蓝并显示文件计数。请等到屏幕显示 END。</translation>
    </message>
    <message>
        <source>It is not what T5 Studio works out for these files, by a rule that is a guess. If they have changed, renew or remove it.</source>
        <translation>它与 T5 Studio 按推测的规则为这些文件算出的结果不同。如果文件已改动，请更新或删除它。</translation>
    </message>
    <message>
        <source>The set has no CFG file, so the pages&apos; backgrounds are taken from here. The panel&apos;s own settings must agree.</source>
        <translation>文件集中没有 CFG 文件，因此页面背景取自此文件。屏自身的配置必须与此一致。</translation>
    </message>
    <message>
        <source>Most backgrounds are %1, and these are not: %2. Give them that size, if they are shown as pages.</source>
        <translation>多数背景的尺寸为 %1，而以下背景不是：%2。如果它们用作页面，请改为该尺寸。</translation>
    </message>
    <message>
        <source>Pages: control</source>
        <translation>页面：控件</translation>
    </message>
    <message>
        <source>It sets the rotation to %1°, so the project and its CFG file do too.</source>
        <translation>它把显示方向设为 %1°，因此工程及其 CFG 文件也随之设置。</translation>
    </message>
    <message>
        <source>Which face of a collection (default: Simplified Chinese, or the first)</source>
        <translation>字体集中的哪一款（默认：简体中文，否则为第一款）</translation>
    </message>
    <message>
        <source>Stand in for a panel, until SIGINT or SIGTERM. A T5L takes lines such as &quot;tap 450,130&quot; on standard input</source>
        <translation>代替串口屏运行，直到收到 SIGINT 或 SIGTERM。T5L 可从标准输入接收 &quot;tap 450,130&quot; 这样的行</translation>
    </message>
    <message>
        <source>Such as /dev/ttyUSB0, COM3 or tcp://localhost:5005</source>
        <translation>例如 /dev/ttyUSB0、COM3 或 tcp://localhost:5005</translation>
    </message>
    <message>
        <source>an encoding such as Windows-1252 or GBK</source>
        <translation>编码名称，例如 Windows-1252 或 GBK</translation>
    </message>
    <message>
        <source>Of a table that is not in UTF-8 or UTF-16, such as Windows-1252 or GBK</source>
        <translation>表格不是 UTF-8 或 UTF-16 时的编码，例如 Windows-1252 或 GBK</translation>
    </message>
    <message>
        <source>Or name its encoding, as in --encoding Windows-1252 or --encoding GBK.</source>
        <translation>或者指明其编码，例如 --encoding Windows-1252 或 --encoding GBK。</translation>
    </message>
    <message>
        <source>Lower the quality of an icon library that is too long for its banks</source>
        <translation>图标库超出其存储空间时降低其质量</translation>
    </message>
    <message>
        <source>--fit: only the icon libraries of a T5UIC1 can be fitted.</source>
        <translation>--fit：只有 T5UIC1 的图标库可以压缩。</translation>
    </message>
    <message>
        <source>A DWIN_SET folder, a folder that holds one, or an archive</source>
        <translation>DWIN_SET 文件夹、包含它的文件夹，或压缩包</translation>
    </message>
    <message>
        <source>A set, one of its files, or a .t5proj file</source>
        <translation>文件集、其中的一个文件，或 .t5proj 文件</translation>
    </message>
    <message>
        <source>For a T5L: also follow the unconfirmed flag for vertical alignment</source>
        <translation>用于 T5L：同时遵循未经证实的垂直对齐标志</translation>
    </message>
    <message>
        <source>For a T5L: follow no flag for alignment or spacing</source>
        <translation>用于 T5L：不遵循任何对齐或间距标志</translation>
    </message>
    <message>
        <source>Explain each guess about the panel that the result rests on</source>
        <translation>逐条说明结果所依据的对串口屏的推测</translation>
    </message>
    <message>
        <source>The result rests on guesses about the panel, which --guesses explains: %1.</source>
        <translation>结果依据对串口屏的以下推测，可用 --guesses 查看说明：%1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was skipped. Write tap X,Y[,MS], press X,Y, move X,Y, release or wait MS.</source>
        <translation>已跳过“%1”。请写 tap X,Y[,MS]、press X,Y、move X,Y、release 或 wait MS。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was skipped, since the screen is %2. Touch a point on it.</source>
        <translation>已跳过“%1”，因为屏幕为 %2。请触摸屏幕内的点。</translation>
    </message>
    <message>
        <source>It has no face &quot;%1&quot;. Choose one of: %2.</source>
        <translation>其中没有字体“%1”。请从以下选择：%2。</translation>
    </message>
    <message>
        <source>It links to files that are missing or outside its folder, and is drawn without them: %1. Embed them, or put them beside it.</source>
        <translation>它链接的文件缺失或不在其文件夹内，绘制时已略去：%1。请嵌入这些文件，或将其放在它旁边。</translation>
    </message>
    <message>
        <source>It is not a zip, tar, 7z or RAR file, or is cut short or damaged. Download it again, or unpack it and name the folder.</source>
        <translation>它不是 zip、tar、7z 或 RAR 文件，或者已被截断或损坏。请重新下载，或解压后指定文件夹。</translation>
    </message>
    <message>
        <source>Its entry &quot;%1&quot; lies outside the archive&apos;s folder. Unpack it with another program if you trust it, and name the folder.</source>
        <translation>其条目“%1”位于压缩包的文件夹之外。如果信任它，请用其他程序解压，再指定文件夹。</translation>
    </message>
    <message>
        <source>These files are left from macOS or from another kind of panel, and can confuse this one: %1. Delete them.</source>
        <translation>这些文件是 macOS 或其他型号的串口屏留下的，可能干扰本串口屏：%1。请删除。</translation>
    </message>
    <message>
        <source>With this, the screens take more than the limit of %1 commands. Use icons or pictures instead, or split the project.</source>
        <translation>加上它，各界面的指令总数超过了 %1 条的上限。请改用图标或图片，或拆分工程。</translation>
    </message>
    <message>
        <source>a PNG or another image that is no JPEG, which the panel cannot show. Import the set to convert it.</source>
        <translation>PNG 或其他非 JPEG 图像，串口屏无法显示。导入文件集即可转换。</translation>
    </message>
    <message>
        <source>a JPEG with restart markers, RGB colours or several scans, which a panel may garble. Import the set to have it written anew.</source>
        <translation>带有重启标记、RGB 颜色或多次扫描的 JPEG，串口屏可能显示错乱。导入文件集即可重新生成。</translation>
    </message>
    <message>
        <source>Its 8x16 digits reach into the two left columns, where Marlin paints a minus sign, so -8 can read as -3. Move them to the right, or build the font anew.</source>
        <translation>其 8x16 数字占用了最左两列，而 Marlin 在那里绘制负号，因此 -8 可能看起来像 -3。请将数字右移，或重新生成字库。</translation>
    </message>
    <message>
        <source>Fit it into %1, at a lower quality: --fit does that, and so does the button in the studio&apos;s Problems.</source>
        <translation>可降低质量将其压缩到 %1：使用 --fit，或使用“问题”中的按钮。</translation>
    </message>
    <message>
        <source>Give it a lower number.</source>
        <translation>请给它一个更小的编号。</translation>
    </message>
    <message>
        <source>A panel holds only one such file. %1 was taken, and this one left out.</source>
        <translation>串口屏只能容纳一个此类文件。已采用 %1，略去了这一个。</translation>
    </message>
    <message>
        <source>The project converts it (%1). %2</source>
        <translation>工程会转换它（%1）。%2</translation>
    </message>
    <message>
        <source>Files outside the set&apos;s own folder were left out (%1): %2.</source>
        <translation>已略去文件集自身文件夹之外的文件（%1）：%2。</translation>
    </message>
    <message>
        <source>There is no such folder or archive. Check the name.</source>
        <translation>没有这个文件夹或压缩包。请检查名称。</translation>
    </message>
    <message>
        <source>It is no readable folder and no archive. Name a DWIN_SET folder, the folder that holds it, or a zip, tar, 7z or RAR file of either.</source>
        <translation>它既不是可读的文件夹，也不是压缩包。请指定 DWIN_SET 文件夹、包含它的文件夹，或二者之一的 zip、tar、7z 或 RAR 文件。</translation>
    </message>
    <message>
        <source>Put these files into such a folder.</source>
        <translation>请将这些文件放入这样的文件夹。</translation>
    </message>
    <message>
        <source>Move this folder there.</source>
        <translation>请将此文件夹移到那里。</translation>
    </message>
    <message>
        <source>Move &quot;%1&quot; there, and rename it.</source>
        <translation>请将“%1”移到那里并重命名。</translation>
    </message>
    <message>
        <source>Rename &quot;%1&quot;.</source>
        <translation>请重命名“%1”。</translation>
    </message>
    <message>
        <source>The panel loads only a folder named DWIN_SET at the top of the card.</source>
        <translation>串口屏只加载 SD 卡根目录下名为 DWIN_SET 的文件夹。</translation>
    </message>
    <message>
        <source>These files are for a %1 panel. T5 Studio takes the sets of T5UIC1 panels, and of T5L panels with DGUS II. Get the set that was made for yours.</source>
        <translation>这些文件用于 %1 串口屏。T5 Studio 支持 T5UIC1 以及运行 DGUS II 的 T5L 串口屏的文件集。请获取为您的串口屏制作的文件集。</translation>
    </message>
    <message>
        <source>A text, a series or a list takes more than the 64 KB that generated C can hold in one. Shorten it.</source>
        <translation>某个文本、数据序列或列表超过了生成的 C 代码单项可容纳的 64 KB。请缩短。</translation>
    </message>
    <message>
        <source>The code has about %1 KB of tables, and will not compile for an AVR, which reaches 64 KB, and 32 KB in one table. For an AVR, put images on the card.</source>
        <translation>代码中约有 %1 KB 的表，无法为 AVR 编译：AVR 只能访问 64 KB，单个表最多 32 KB。若用于 AVR，请把图像放到 SD 卡上。</translation>
    </message>
    <message>
        <source>Generated code can hold 32,766 buttons and menu rows. Remove some, or split the project.</source>
        <translation>生成的代码最多容纳 32,766 个按钮和菜单行。请删除一些，或拆分工程。</translation>
    </message>
    <message>
        <source>Generated code can hold 255 languages. Remove some.</source>
        <translation>生成的代码最多容纳 255 种语言。请删除一些。</translation>
    </message>
    <message>
        <source>The screen &quot;%1&quot; has more than the 65,534 parts that generated code can hold. Use icons or a picture instead.</source>
        <translation>界面“%1”超过了生成的代码可容纳的 65,534 个部分。请改用图标或图片。</translation>
    </message>
    <message>
        <source>This is an Ender-3 V3 SE&apos;s firmware, or another that speaks the T5L&apos;s &quot;TA&quot; commands. A T5UIC1 skips them. Use firmware built for a T5UIC1.</source>
        <translation>这是 Ender-3 V3 SE 的固件，或其他使用 T5L“TA”指令的固件。T5UIC1 会跳过这些指令。请使用为 T5UIC1 构建的固件。</translation>
    </message>
    <message>
        <source>A text looks like UTF-8, which the panel shows as Chinese characters. Send ASCII or GB2312, or give the letters slots in the font.</source>
        <translation>某段文本像是 UTF-8，串口屏会将其显示为汉字。请发送 ASCII 或 GB2312，或在字库中为这些字母分配位置。</translation>
    </message>
    <message>
        <source>The panel was told to store bank %1, and did not confirm it. Check its power and the wires, and upload again.</source>
        <translation>已命令串口屏写入存储空间 %1，但未收到确认。请检查电源和接线，然后重新上传。</translation>
    </message>
    <message>
        <source>Bank %1 may have been overwritten: the command to store it went out.</source>
        <translation>存储空间 %1 可能已被覆盖：写入指令已经发出。</translation>
    </message>
    <message>
        <source>The host sent more than %1 bytes while the panel was busy, and the rest was lost. That size of its buffer is a guess. Make the host wait after slow commands, such as pictures.</source>
        <translation>串口屏忙碌期间主机发送了超过 %1 字节，其余已丢失。该缓冲区大小是推测值。请让主机在图片等较慢的指令之后等待。</translation>
    </message>
    <message>
        <source>Permission denied, and the port is in no group that is meant for its users. Check that it is the adapter, and add a udev rule that gives it to the group dialout.</source>
        <translation>权限不足，且该端口不属于任何供其用户使用的组。请确认它就是转接器，并添加 udev 规则将其归入 dialout 组。</translation>
    </message>
    <message>
        <source>It cannot be reached: %1. Start the virtual panel, and name it as in tcp://localhost:5005.</source>
        <translation>无法连接：%1。请启动虚拟串口屏，并按 tcp://localhost:5005 的形式指定。</translation>
    </message>
    <message>
        <source>It is text, but holds only comments, labels or time stamps, and no bytes. Save the log with its data in hex.</source>
        <translation>它是文本，但只有注释、标签或时间戳，没有字节。请以十六进制保存日志中的数据。</translation>
    </message>
    <message>
        <source>With this, the screen takes more than the limit of %1 commands, and the rest is not drawn. Use icons or a picture instead.</source>
        <translation>加上它，界面的指令数超过了 %1 条的上限，其余部分不会绘制。请改用图标或图片。</translation>
    </message>
    <message>
        <source>Fit the library</source>
        <translation>压缩图标库</translation>
    </message>
    <message>
        <source>Move it back</source>
        <translation>移回原处</translation>
    </message>
    <message>
        <source>Move it onto the screen</source>
        <translation>移到屏幕内</translation>
    </message>
    <message>
        <source>Ship these digits</source>
        <translation>附带这些数字</translation>
    </message>
    <message>
        <source>Add digits</source>
        <translation>增加位数</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>互换</translation>
    </message>
    <message>
        <source>Switch it off</source>
        <translation>将其关闭</translation>
    </message>
    <message>
        <source>Use the nearest rate</source>
        <translation>使用最接近的波特率</translation>
    </message>
    <message>
        <source>Its lock file names no program, and may be left from a crash. If the project is not open elsewhere, delete %1.</source>
        <translation>其锁文件未记录任何程序，可能是崩溃后遗留的。如果工程没有在别处打开，请删除 %1。</translation>
    </message>
    <message>
        <source>It is open in another T5 Studio (process %1 on %2). Close it there, or save under another name. If it is not open, delete %3.</source>
        <translation>它已在另一个 T5 Studio 中打开（%2 上的进程 %1）。请在那里关闭，或另存为其他名称。如果并未打开，请删除 %3。</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 elements or %2 points. Remove some, or split the project.</source>
        <translation>它超过了 %1 个元素或 %2 个点的上限。请删除一些，或拆分工程。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has moved from bank %2 to bank %3. Firmware that was made for its set will not find it there. Move it back, or set &quot;Bank in its set&quot; to None if the firmware is yours.</source>
        <translation>“%1”已从存储空间 %2 移到存储空间 %3。为原文件集制作的固件在那里找不到它。请移回；如果固件是您自己的，可将“在原文件集中的存储空间”设为“无”。</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>字体款式</translation>
    </message>
    <message>
        <source>Bank in its set</source>
        <translation>在原文件集中的存储空间</translation>
    </message>
    <message>
        <source>Its points, menu rows, bitmaps and texts come to more than the limit of %1 parts, counting those in placed components. Remove some, or split the project.</source>
        <translation>其点、菜单行、位图和文本合计（含已放置组件中的）超过了 %1 个部分的上限。请删除一些，或拆分工程。</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>它是只读的</translation>
    </message>
    <message>
        <source>It is not text in the encoding that was named. Name another, or save it again with the encoding UTF-8.</source>
        <translation>它不是所指定编码的文本。请指定其他编码，或以 UTF-8 编码重新保存。</translation>
    </message>
    <message>
        <source>Images %1 of %2 can be spoilt.</source>
        <translation>%2 中的图像 %1 可能被破坏。</translation>
    </message>
    <message>
        <source>It shares slot %1 with %2, so one spoils the other. %3Renumber or remove one of them.</source>
        <translation>它与 %2 共用分区 %1，因此会互相破坏。%3请重新编号或删除其中之一。</translation>
    </message>
    <message>
        <source>Whether the panel loads it is not known. It goes to the card as it is.</source>
        <translation>尚不清楚串口屏是否加载它。它将原样写入 SD 卡。</translation>
    </message>
    <message>
        <source>Pages %1: %2</source>
        <translation>页面 %1：%2</translation>
    </message>
    <message>
        <source>The set has no ICL file %1, which should hold images %2. Add it, unless the panel has it already.</source>
        <translation>文件集中没有 ICL 文件 %1，它应包含图像 %2。除非串口屏中已有，否则请添加。</translation>
    </message>
    <message>
        <source>The controls need page %2, but the ICL file %1 has no such background. Add it.</source>
        <translation>控件需要页面 %2，但 ICL 文件 %1 中没有该背景。请添加。</translation>
    </message>
    <message>
        <source>The ICL file %1 lacks images that are needed here. Add these: %2.</source>
        <translation>ICL 文件 %1 缺少此处需要的图像。请添加：%2。</translation>
    </message>
    <message>
        <source>Some texts have the flag for vertical alignment. What it does is unconfirmed, so they are centred only if you ask for it.</source>
        <translation>部分文本带有垂直对齐标志。其作用未经证实，因此仅在您要求时才居中。</translation>
    </message>
    <message>
        <source>Archives (*.zip *.ZIP *.7z *.rar *.tar *.tar.* *.tgz);;All files (*)</source>
        <translation>压缩包 (*.zip *.ZIP *.7z *.rar *.tar *.tar.* *.tgz);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>西欧</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>简体中文</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>中欧</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>西里尔文</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>希腊文</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>土耳其文</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>波罗的海</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>繁体中文</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>日文</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韩文</translation>
    </message>
    <message>
        <source>Choose the encoding</source>
        <translation>选择编码</translation>
    </message>
    <message>
        <source>It is not text in this encoding.</source>
        <translation>它不是此编码的文本。</translation>
    </message>
    <message>
        <source>The file is not in UTF-8 or UTF-16. Choose the encoding in which it reads right.</source>
        <translation>该文件不是 UTF-8 或 UTF-16。请选择能正确显示它的编码。</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>编码(&amp;E)</translation>
    </message>
    <message>
        <source>Boot</source>
        <translation>开机</translation>
    </message>
    <message>
        <source>%1 (if %2)</source>
        <translation>%1（当 %2）</translation>
    </message>
    <message>
        <source>Replace &amp;image…</source>
        <translation>替换图像(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Show in Icons</source>
        <translation>在“图标”中显示(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Show in Pictures</source>
        <translation>在“图片”中显示(&amp;S)</translation>
    </message>
    <message>
        <source>Replace image</source>
        <translation>替换图像</translation>
    </message>
    <message>
        <source>New variable…</source>
        <translation>新建变量…</translation>
    </message>
    <message>
        <source>New variable</source>
        <translation>新建变量</translation>
    </message>
    <message>
        <source>must differ from the other variables&apos;</source>
        <translation>必须与其他变量的不同</translation>
    </message>
    <message>
        <source>The name %1.</source>
        <translation>名称%1。</translation>
    </message>
    <message>
        <source>An archive…</source>
        <translation>压缩包…</translation>
    </message>
    <message>
        <source>must be numbers from 0 to 255</source>
        <translation>必须是 0 到 255 的数字</translation>
    </message>
    <message>
        <source>Make boot picture</source>
        <translation>设为开机图片</translation>
    </message>
    <message>
        <source>The panel shows the picture in bank 0 at power-on</source>
        <translation>串口屏上电时显示存储空间 0 中的图片</translation>
    </message>
    <message>
        <source>Follow the unconfirmed flag for vertical &amp;alignment</source>
        <translation>遵循未经证实的垂直对齐标志(&amp;A)</translation>
    </message>
    <message>
        <source>&lt;h3&gt;T5 Studio %1&lt;/h3&gt;&lt;p&gt;Lays out, previews and exports screens for DWIN T5UIC1 serial displays, and emulates T5L ones.&lt;/p&gt;&lt;p&gt;The preview is an emulator. It has not been compared with a real panel.&lt;/p&gt;&lt;p&gt;Free software, under the GNU GPL, version 3 or later. The code that it generates and the examples are under the 0BSD licence.&lt;/p&gt;&lt;p&gt;The built-in font is made from Terminus Font (SIL Open Font License 1.1) and GNU Unifont (GPL 2 or later). Built with Qt, libjpeg-turbo, FreeType, librsvg, libarchive and zxing-cpp.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;T5 Studio %1&lt;/h3&gt;&lt;p&gt;为迪文 T5UIC1 串口屏设计、预览和导出界面，并模拟 T5L 串口屏。&lt;/p&gt;&lt;p&gt;预览来自模拟器，尚未与真实的串口屏比对过。中文界面由模型翻译。&lt;/p&gt;&lt;p&gt;本程序是自由软件，采用 GNU GPL 第 3 版或更高版本。它生成的代码和示例采用 0BSD 许可证。&lt;/p&gt;&lt;p&gt;内置字库由 Terminus Font（SIL Open Font License 1.1）和 GNU Unifont（GPL 2 或更高版本）制成。使用 Qt、libjpeg-turbo、FreeType、librsvg、libarchive 和 zxing-cpp 构建。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>The code was written, with remarks.</source>
        <translation>代码已写出，但有需要注意的事项。</translation>
    </message>
    <message>
        <source>Im&amp;port archive…</source>
        <translation>导入压缩包(&amp;P)…</translation>
    </message>
    <message>
        <source>Take over</source>
        <translation>接管</translation>
    </message>
    <message>
        <source>The project stays locked.</source>
        <translation>工程仍处于锁定状态。</translation>
    </message>
    <message>
        <source>Take the project over?</source>
        <translation>要接管该工程吗？</translation>
    </message>
    <message>
        <source>&amp;Take over</source>
        <translation>接管(&amp;T)</translation>
    </message>
    <message>
        <source>Give the project a folder of its own?</source>
        <translation>要为工程单独建一个文件夹吗？</translation>
    </message>
    <message>
        <source>Its images and fonts are saved beside it, and %1 has other things in it.</source>
        <translation>其图像和字体会保存在它旁边，而 %1 中还有其他内容。</translation>
    </message>
    <message>
        <source>&amp;Make the folder &quot;%1&quot;</source>
        <translation>新建文件夹“%1”(&amp;M)</translation>
    </message>
    <message>
        <source>Save &amp;here</source>
        <translation>保存在此处(&amp;H)</translation>
    </message>
    <message>
        <source>must be at most 8 letters, digits, - or _</source>
        <translation>最多只能有 8 个字母、数字、- 或 _</translation>
    </message>
    <message>
        <source>With this, the screen has more than the limit of %1 parts, and the rest is not drawn. Remove some, or split it.</source>
        <translation>加上它，界面就超过了 %1 个部件的上限，其余部分不会绘制。请删除一些，或拆分界面。</translation>
    </message>
    <message>
        <source>It would be icon %1, and the last number is %2. Rename it.</source>
        <translation>它将成为图标 %1，而最大编号是 %2。请重命名。</translation>
    </message>
    <message>
        <source>The last number is %1. Start at a lower one, or use another library.</source>
        <translation>最大编号是 %1。请从更小的编号开始，或使用另一个图标库。</translation>
    </message>
    <message>
        <source>slot %1</source>
        <translation>分区 %1</translation>
    </message>
    <message>
        <source>slots %1 to %2</source>
        <translation>分区 %1 至 %2</translation>
    </message>
    <message>
        <source>Controls keep the old numbers.</source>
        <translation>控件仍使用原来的编号。</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>页面 %1</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Read only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Thumb</source>
        <translation>滑块</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>开关</translation>
    </message>
    <message>
        <source>Generated code can hold 4,096 phrases in live smooth text, buttons and menus. Use fewer languages, or split the project.</source>
        <translation>生成的代码最多容纳动态平滑文本、按钮和菜单中的 4,096 个短语。请减少语言，或拆分工程。</translation>
    </message>
    <message>
        <source>The typeface %1 has no &quot;%2&quot;. Choose a font file that does.</source>
        <translation>字体 %1 中没有“%2”。请选择包含这些字符的字体文件。</translation>
    </message>
    <message>
        <source>It has too many pixels to bake in all its states. Make it smaller, or give it fewer steps.</source>
        <translation>它各个状态的像素太多，无法预渲染。请缩小它，或减少级数。</translation>
    </message>
    <message>
        <source>Its value is put together letter by letter from the left, so right-to-left and joined scripts come out wrong. Use a fixed text for each value, with a condition.</source>
        <translation>它的值从左起逐字拼成，因此从右向左或连写的文字会显示错误。请为每个值使用带条件的固定文本。</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>坐标轴</translation>
    </message>
    <message>
        <source>Bar chart</source>
        <translation>柱状图</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>对勾</translation>
    </message>
    <message>
        <source>Checkbox</source>
        <translation>复选框</translation>
    </message>
    <message>
        <source>Smooth edges</source>
        <translation>平滑边缘</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>渐变</translation>
    </message>
    <message>
        <source>End colour</source>
        <translation>结束颜色</translation>
    </message>
    <message>
        <source>Shadow</source>
        <translation>阴影</translation>
    </message>
    <message>
        <source>Opacity (%)</source>
        <translation>不透明度 (%)</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>圆弧</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>样式</translation>
    </message>
    <message>
        <source>Sweep (°)</source>
        <translation>张角 (°)</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>级数</translation>
    </message>
    <message>
        <source>Ticks</source>
        <translation>刻度</translation>
    </message>
    <message>
        <source>Tick colour</source>
        <translation>刻度颜色</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>色区</translation>
    </message>
    <message>
        <source>Warning from</source>
        <translation>警告起点</translation>
    </message>
    <message>
        <source>Warning colour</source>
        <translation>警告颜色</translation>
    </message>
    <message>
        <source>Alarm from</source>
        <translation>报警起点</translation>
    </message>
    <message>
        <source>Alarm colour</source>
        <translation>报警颜色</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>仪表盘</translation>
    </message>
    <message>
        <source>Second variable</source>
        <translation>第二个变量</translation>
    </message>
    <message>
        <source>Second colour</source>
        <translation>第二种颜色</translation>
    </message>
    <message>
        <source>Third variable</source>
        <translation>第三个变量</translation>
    </message>
    <message>
        <source>Third colour</source>
        <translation>第三种颜色</translation>
    </message>
    <message>
        <source>Text at the start</source>
        <translation>起点文本</translation>
    </message>
    <message>
        <source>Text at the end</source>
        <translation>终点文本</translation>
    </message>
    <message>
        <source>Label colour</source>
        <translation>标注颜色</translation>
    </message>
    <message>
        <source>Colour when off</source>
        <translation>熄灭时的颜色</translation>
    </message>
    <message>
        <source>LED</source>
        <translation>指示灯</translation>
    </message>
    <message>
        <source>Smooth width</source>
        <translation>平滑线宽</translation>
    </message>
    <message>
        <source>Seconds as mm:ss</source>
        <translation>秒数显示为 mm:ss</translation>
    </message>
    <message>
        <source>Seconds as h:mm</source>
        <translation>秒数显示为 h:mm</translation>
    </message>
    <message>
        <source>Multiply by</source>
        <translation>乘以</translation>
    </message>
    <message>
        <source>Show as</source>
        <translation>显示为</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>符号</translation>
    </message>
    <message>
        <source>must be empty or a test such as !heating, or fan &amp;&amp; (speed &gt;= 50 || mode == 2)</source>
        <translation>必须为空，或是 !heating、fan &amp;&amp; (speed &gt;= 50 || mode == 2) 这样的条件</translation>
    </message>
    <message>
        <source>must name one of the Material Design Icons, such as thermometer</source>
        <translation>必须是某个 Material Design Icons 图标的名称，例如 thermometer</translation>
    </message>
    <message>
        <source>It is no TTF or OTF font with outlines, which smooth text needs. Choose another typeface.</source>
        <translation>它不是平滑文本所需的 TTF 或 OTF 轮廓字体。请选择其他字体。</translation>
    </message>
    <message>
        <source>The dearest elements are %1. Fewer steps, a smaller size, a flat background and fewer styles of live text would help.</source>
        <translation>占用最多的元素是 %1。减少级数、缩小尺寸、使用纯色背景以及减少动态文本的样式都有帮助。</translation>
    </message>
    <message>
        <source>The big digits cannot show a time or a scaled value. Choose a typeface, or a smaller font.</source>
        <translation>大号数字无法显示时间或缩放后的值。请选择一种字体，或较小的字号。</translation>
    </message>
    <message>
        <source>Choose a symbol</source>
        <translation>选择符号</translation>
    </message>
    <message>
        <source>Search by English name</source>
        <translation>按英文名称搜索</translation>
    </message>
    <message>
        <source>A test of variables, such as: !heating, or fan &amp;&amp; (speed &gt;= 50 || mode == 2)</source>
        <translation>对变量的判断，例如：!heating，或 fan &amp;&amp; (speed &gt;= 50 || mode == 2)</translation>
    </message>
    <message>
        <source>Baked elements</source>
        <translation>预渲染的元素</translation>
    </message>
    <message>
        <source>With this, there is far more to bake than a card holds. Use fewer or smaller smooth elements.</source>
        <translation>加上它，需要预渲染的内容远远超出卡的容量。请减少或缩小平滑元素。</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>空闲</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>多态显示</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>Track image</source>
        <translation>轨道图像</translation>
    </message>
    <message>
        <source>Round ends</source>
        <translation>圆头</translation>
    </message>
    <message>
        <source>Colour if</source>
        <translation>条件颜色</translation>
    </message>
    <message>
        <source>Pop-up</source>
        <translation>弹窗</translation>
    </message>
    <message>
        <source>text style</source>
        <translation>文本样式</translation>
    </message>
    <message>
        <source>A pop-up needs a screen to show over. Add one that is no pop-up.</source>
        <translation>弹窗需要显示在某个页面之上。请添加一个不是弹窗的页面。</translation>
    </message>
    <message>
        <source>Text style</source>
        <translation>文本样式</translation>
    </message>
    <message>
        <source>Also change</source>
        <translation>同时更改</translation>
    </message>
    <message>
        <source>Tell the host</source>
        <translation>通知主机</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>Words for values</source>
        <translation>各值的文字</translation>
    </message>
    <message>
        <source>While</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Its colours and those below it change in more than %1 ways. Use fewer or simpler conditions.</source>
        <translation>它及其下方图层的颜色变化超过 %1 种。请减少或简化条件。</translation>
    </message>
    <message>
        <source>It has no colour &quot;%1&quot; for a condition to change. Choose one that it has.</source>
        <translation>它没有可由条件更改的颜色“%1”。请选择它具有的颜色。</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>样式</translation>
    </message>
    <message>
        <source>Add text style</source>
        <translation>添加文本样式</translation>
    </message>
    <message>
        <source>Name a colour or a text style and use it in elements. Change it here, and every screen follows.</source>
        <translation>为颜色或文本样式命名并在元素中使用。在此更改，所有页面随之改变。</translation>
    </message>
    <message>
        <source>An installed font…</source>
        <translation>已安装的字体…</translation>
    </message>
    <message>
        <source>A line for each value from 0 on, such as Off and On.</source>
        <translation>从 0 起每个值一行，例如“关”和“开”。</translation>
    </message>
    <message>
        <source>The host is told: %1</source>
        <translation>已通知主机：%1</translation>
    </message>
    <message>
        <source>Name an Ender&apos;s icons too, as in 013_Back.jpg</source>
        <translation>同时为 Ender 的图标命名，如 013_Back.jpg</translation>
    </message>
    <message>
        <source>Whose names, if not those that suit the icons</source>
        <translation>使用哪个固件的名称（默认按图标判断）</translation>
    </message>
    <message>
        <source>Its icons are those of no known firmware. Name one with --firmware, or leave out --names.</source>
        <translation>其图标不属于任何已知固件。请用 --firmware 指定，或去掉 --names。</translation>
    </message>
    <message>
        <source>Tell a DWIN screen from a look-alike by its replies</source>
        <translation>根据应答区分 DWIN 屏和外观相同的屏</translation>
    </message>
    <message>
        <source>Number, fit and complete the images for a printer&apos;s firmware</source>
        <translation>按打印机固件为图像编号、适配并补全</translation>
    </message>
    <message>
        <source>Which screen the card is for (default: the project&apos;s or the set&apos;s own)</source>
        <translation>SD 卡用于哪种屏（默认：工程或文件集自身的屏）</translation>
    </message>
    <message>
        <source>--for and --firmware are for the screens of an Ender-3 V2, and this set is for a T5L.</source>
        <translation>--for 和 --firmware 用于 Ender-3 V2 的屏，而此文件集用于 T5L。</translation>
    </message>
    <message>
        <source>Make it a theme, with the icons named as in a printer&apos;s firmware</source>
        <translation>将其作为主题，并按打印机固件为图标命名</translation>
    </message>
    <message>
        <source>Also find what a printer&apos;s firmware would miss</source>
        <translation>同时查找打印机固件会缺少的内容</translation>
    </message>
    <message>
        <source>It is for a DACAI screen. Import it, and use the project here.</source>
        <translation>它用于 DACAI 屏。请先导入，再在此使用该工程。</translation>
    </message>
    <message>
        <source>Whose screens</source>
        <translation>显示哪个固件的页面</translation>
    </message>
    <message>
        <source>Just this one, at 1:1, in place of a sheet of them all</source>
        <translation>只以 1:1 显示此页面，而不是全部页面的总览图</translation>
    </message>
    <message>
        <source>List the profiles of printers&apos; firmwares, with their screens</source>
        <translation>列出打印机固件的配置文件及其页面</translation>
    </message>
    <message>
        <source>Show a theme on a printer&apos;s own screens</source>
        <translation>在打印机自己的页面上显示主题</translation>
    </message>
    <message>
        <source>Put these folders at the top of the card: %1.</source>
        <translation>将这些文件夹放到 SD 卡根目录：%1。</translation>
    </message>
    <message>
        <source>Switch on, and wait until the screen has stopped changing. A DWIN ends in orange.</source>
        <translation>上电，等待屏幕不再变化。DWIN 屏最后显示橙色。</translation>
    </message>
    <message>
        <source>Fit to the firmware</source>
        <translation>适配固件</translation>
    </message>
    <message>
        <source>Image on the tile</source>
        <translation>图块上的图像</translation>
    </message>
    <message>
        <source>Keep its colours</source>
        <translation>保留其颜色</translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation>圆角</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>方形</translation>
    </message>
    <message>
        <source>Outlined</source>
        <translation>描边</translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation>叶形</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>Recolour images</source>
        <translation>为图像重新着色</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>图块</translation>
    </message>
    <message>
        <source>Selected tile</source>
        <translation>选中的图块</translation>
    </message>
    <message>
        <source>Accent</source>
        <translation>强调色</translation>
    </message>
    <message>
        <source>Tile shape</source>
        <translation>图块形状</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>标题文字</translation>
    </message>
    <message>
        <source>%1. Correct the profile.</source>
        <translation>%1。请更正配置文件。</translation>
    </message>
    <message>
        <source>There is no such firmware. Choose one of %1, or put its profile into %2.</source>
        <translation>没有这个固件。请从 %1 中选择，或将其配置文件放入 %2。</translation>
    </message>
    <message>
        <source>It lacks &quot;format&quot;: &quot;t5studio-firmware&quot;, or it extends itself. Correct the profile.</source>
        <translation>它缺少 &quot;format&quot;: &quot;t5studio-firmware&quot;，或继承了自身。请更正配置文件。</translation>
    </message>
    <message>
        <source>The firmware wants %1, and the card has %2, so no icon will show. Export it with --firmware %3.</source>
        <translation>固件需要 %1，而卡上是 %2，因此不会显示任何图标。请用 --firmware %3 导出。</translation>
    </message>
    <message>
        <source>The firmware wants %1, and the card has no such icons. Export it with --firmware %2, which draws them.</source>
        <translation>固件需要 %1，而卡上没有这些图标。请用 --firmware %2 导出，它会绘制这些图标。</translation>
    </message>
    <message>
        <source>%1 lacks icons that the firmware draws: %2. Add them, or export with --firmware.</source>
        <translation>%1 缺少固件要绘制的图标：%2。请添加，或用 --firmware 导出。</translation>
    </message>
    <message>
        <source>%1 has icons of another size than the firmware lays out: %2. Resize them, or export with --firmware.</source>
        <translation>%1 中有图标的尺寸与固件布局不符：%2。请调整尺寸，或用 --firmware 导出。</translation>
    </message>
    <message>
        <source>(%1 for %2)</source>
        <translation>（为 %1，应为 %2）</translation>
    </message>
    <message>
        <source>The firmware wants picture %1, &quot;%2&quot;. Add it, or export with --firmware.</source>
        <translation>固件需要图片 %1“%2”。请添加，或用 --firmware 导出。</translation>
    </message>
    <message>
        <source>A TJC screen loads only tjc.tft, a compiled project that none but TJC&apos;s own editor can write. It keeps the stock icons. For a card for other screens, use --for.</source>
        <translation>TJC 屏只加载 tjc.tft，这种编译后的工程只有 TJC 自己的编辑器才能生成。它将保留原厂图标。要为其他屏制作 SD 卡，请使用 --for。</translation>
    </message>
    <message>
        <source>No file format of a SYNWIT or VIEWE screen is known. For a card for other screens, use --for.</source>
        <translation>SYNWIT 或 VIEWE 屏的文件格式未知。要为其他屏制作 SD 卡，请使用 --for。</translation>
    </message>
    <message>
        <source>A DACAI is always 272x480 and upright. Choose the Ender-3 V2&apos;s panel and rotation.</source>
        <translation>DACAI 屏总是 272x480 竖屏。请选择 Ender-3 V2 的屏和旋转角度。</translation>
    </message>
    <message>
        <source>There is no %1.ICO, so none of its icons is drawn, and %2.ICO has these icons. Export the set with --firmware, which numbers it for this firmware.</source>
        <translation>没有 %1.ICO，因此其中的图标都不会绘制，而 %2.ICO 中有这些图标。请用 --firmware 导出文件集，以按此固件编号。</translation>
    </message>
    <message>
        <source>DACAI panels leave out what lies past the edge, which a DWIN moves onto it. Keep to x = 271 and y = 479.</source>
        <translation>DACAI 屏会舍弃超出边缘的部分，而 DWIN 屏会将其移到边缘上。请不要超过 x = 271 和 y = 479。</translation>
    </message>
    <message>
        <source>DACAI panels ignore bitmaps, EAN-13 codes, icons from SRAM and the extension port. Use icons on the card.</source>
        <translation>DACAI 屏会忽略位图、EAN-13 条码、SRAM 图标和扩展串口。请使用卡上的图标。</translation>
    </message>
    <message>
        <source>A DACAI is drawn as its owners report, which is not verified: it filters only pure black, and command 27 copies a row more and takes bit 7 the other way round.</source>
        <translation>DACAI 屏按用户的报告绘制，未经验证：它只滤除纯黑色，指令 27 多复制一行，且第 7 位含义相反。</translation>
    </message>
    <message>
        <source>It holds no folder &quot;private&quot; with a DACAI&apos;s files. Name that folder.</source>
        <translation>其中没有包含 DACAI 文件的“private”文件夹。请指定该文件夹。</translation>
    </message>
    <message>
        <source>It is a progressive JPEG, which a DACAI cannot decode. Import the set to convert it.</source>
        <translation>它是渐进式 JPEG，DACAI 屏无法解码。请导入文件集以转换。</translation>
    </message>
    <message>
        <source>It is %1, and a DACAI&apos;s pictures are %2. Import the set to convert it.</source>
        <translation>它是 %1，而 DACAI 屏的图片是 %2。请导入文件集以转换。</translation>
    </message>
    <message>
        <source>It is not 4:2:0, which owners report that a DACAI needs. Import the set to convert it.</source>
        <translation>它不是 4:2:0，据用户报告 DACAI 屏需要此格式。请导入文件集以转换。</translation>
    </message>
    <message>
        <source>It is cut short, damaged or no icon library of a DACAI. Copy it again.</source>
        <translation>它不完整、已损坏或不是 DACAI 图标库。请重新复制。</translation>
    </message>
    <message>
        <source>It is cut short, damaged or no picture of a DACAI. Copy it again.</source>
        <translation>它不完整、已损坏或不是 DACAI 图片。请重新复制。</translation>
    </message>
    <message>
        <source>It has over 2 MB, which owners report that a DACAI refuses. Use fewer or smaller images.</source>
        <translation>它超过 2 MB，据用户报告 DACAI 屏会拒绝加载。请使用更少或更小的图像。</translation>
    </message>
    <message>
        <source>This replaces the screen&apos;s own program, which has left screens unusable. A theme does not need it: delete it.</source>
        <translation>此文件会替换屏自身的程序，曾导致屏无法使用。主题不需要它：请删除。</translation>
    </message>
    <message>
        <source>It answers as a DWIN T5UIC1 does, which loads DWIN_SET. A TJC or a SYNWIT may answer alike, so look at its board too.</source>
        <translation>它的应答与 DWIN T5UIC1 相同，后者加载 DWIN_SET。TJC 或 SYNWIT 屏的应答可能相同，因此也请查看其电路板。</translation>
    </message>
    <message>
        <source>It shakes hands but does not confirm a rotation, so it is no DWIN. Owners report that of the DACAI, which loads the folder &quot;private&quot;.</source>
        <translation>它能握手但不确认旋转指令，因此不是 DWIN 屏。据用户报告 DACAI 屏即是如此，它加载“private”文件夹。</translation>
    </message>
    <message>
        <source>These files are no images numbered 0 to 15, and were left out: %1.</source>
        <translation>这些文件不是编号 0 到 15 的图像，已被略过：%1。</translation>
    </message>
    <message>
        <source>On its board</source>
        <translation>电路板上</translation>
    </message>
    <message>
        <source>At power-on, with a card in it</source>
        <translation>插卡上电时</translation>
    </message>
    <message>
        <source>What can be done</source>
        <translation>可以做什么</translation>
    </message>
    <message>
        <source>&quot;DWIN&quot;, and a chip marked T5</source>
        <translation>“DWIN”字样，以及标有 T5 的芯片</translation>
    </message>
    <message>
        <source>Blue, then orange, for DWIN_SET</source>
        <translation>遇到 DWIN_SET 时先蓝后橙</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部功能</translation>
    </message>
    <message>
        <source>A chip marked F1C100s</source>
        <translation>标有 F1C100s 的芯片</translation>
    </message>
    <message>
        <source>Ignores DWIN_SET, and loads &quot;private&quot;</source>
        <translation>忽略 DWIN_SET，加载“private”</translation>
    </message>
    <message>
        <source>Themes: export for DACAI</source>
        <translation>主题：为 DACAI 导出</translation>
    </message>
    <message>
        <source>Ignores both, and loads TJC_SET</source>
        <translation>两者都忽略，加载 TJC_SET</translation>
    </message>
    <message>
        <source>No theme: only TJC&apos;s editor can write its file. Use firmware for library 9</source>
        <translation>无法使用主题：只有 TJC 的编辑器能生成其文件。请使用图标库为 9 的固件</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>No theme: no file format is known</source>
        <translation>无法使用主题：文件格式未知</translation>
    </message>
    <message>
        <source>A smaller screen of 240x320, such as TJC3224T132</source>
        <translation>较小的 240x320 屏，如 TJC3224T132</translation>
    </message>
    <message>
        <source>Loads TJC_SET</source>
        <translation>加载 TJC_SET</translation>
    </message>
    <message>
        <source>No theme: its size, files and commands all differ</source>
        <translation>无法使用主题：其尺寸、文件和指令均不同</translation>
    </message>
    <message>
        <source>Which screen do I have?</source>
        <translation>我的屏是哪一种？</translation>
    </message>
    <message>
        <source>Ask the screen</source>
        <translation>询问屏</translation>
    </message>
    <message>
        <source>This is from owners&apos; reports. If in doubt, export for both: each screen takes its own folder. With a serial adapter, the screen can be asked, which changes nothing in it.</source>
        <translation>以上内容来自用户的报告。如不确定，请为两种屏同时导出：每种屏只读取自己的文件夹。有串口转换器时可以直接询问屏，这不会改变屏中的任何内容。</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Search icons</source>
        <translation>搜索图标</translation>
    </message>
    <message>
        <source>The firmware&apos;s screens</source>
        <translation>固件的页面</translation>
    </message>
    <message>
        <source>Captions…</source>
        <translation>标题文字…</translation>
    </message>
    <message>
        <source>Drop unused icons</source>
        <translation>删除未使用的图标</translation>
    </message>
    <message>
        <source>The faint ones, which this firmware never draws</source>
        <translation>即淡色显示的图标，此固件从不绘制它们</translation>
    </message>
    <message>
        <source>Unused by this firmware</source>
        <translation>此固件未使用</translation>
    </message>
    <message>
        <source>Keep the tile?</source>
        <translation>保留图块吗？</translation>
    </message>
    <message>
        <source>The image can go onto the tile, above the caption, both when it is selected and when it is not.</source>
        <translation>图像可以放在图块上、标题文字的上方，选中和未选中状态都会使用。</translation>
    </message>
    <message>
        <source>&amp;Keep the tile</source>
        <translation>保留图块(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Replace the whole icon</source>
        <translation>替换整个图标(&amp;R)</translation>
    </message>
    <message>
        <source>Ender theme</source>
        <translation>Ender 主题</translation>
    </message>
    <message>
        <source>The firmware&apos;s</source>
        <translation>固件原文</translation>
    </message>
    <message>
        <source>Yours</source>
        <translation>你的文字</translation>
    </message>
    <message>
        <source>Any language will do. The firmware leaves each a fixed room, so a longer one is narrowed.</source>
        <translation>可以使用任何语言。固件为每段文字留出的空间是固定的，较长的文字会被压窄。</translation>
    </message>
    <message>
        <source>Change captions</source>
        <translation>更改标题文字</translation>
    </message>
    <message>
        <source>New Ender theme</source>
        <translation>新建 Ender 主题</translation>
    </message>
    <message>
        <source>My theme</source>
        <translation>我的主题</translation>
    </message>
    <message>
        <source>&amp;Firmware</source>
        <translation>固件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Start from</source>
        <translation>起始样式(&amp;S)</translation>
    </message>
    <message>
        <source>New Ender &amp;theme…</source>
        <translation>新建 Ender 主题(&amp;T)…</translation>
    </message>
    <message>
        <source>Which screen is the card for?</source>
        <translation>SD 卡用于哪种屏？</translation>
    </message>
    <message>
        <source>Printers come with either, and each takes only its own folder. The Help menu tells them apart.</source>
        <translation>打印机可能配有其中任一种，每种屏只读取自己的文件夹。“帮助”菜单可帮你区分。</translation>
    </message>
    <message>
        <source>&amp;Both</source>
        <translation>两者(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Which screen do I have?</source>
        <translation>我的屏是哪一种(&amp;W)？</translation>
    </message>
    <message>
        <source>New Ender theme…</source>
        <translation>新建 Ender 主题…</translation>
    </message>
    <message>
        <source>Library %1 was left out, since the firmware does not use it. With --for dacai, it stays.</source>
        <translation>固件不使用图标库 %1，因此已将其略去。使用 --for dacai 则会保留。</translation>
    </message>
    <message>
        <source>a number of milliseconds</source>
        <translation>毫秒数</translation>
    </message>
    <message>
        <source>Lose power for an instant, so long after the start; repeatable</source>
        <translation>在启动后经过这么久时瞬间断电；可重复</translation>
    </message>
    <message>
        <source>C is for any microcontroller, and Python for a Raspberry Pi or another computer. Arduino is a library for its IDE and for PlatformIO. MicroPython is for an ESP32 or a Pico.</source>
        <translation>C 适用于任何单片机，Python 适用于树莓派或其他计算机。Arduino 是供其 IDE 和 PlatformIO 使用的库。MicroPython 适用于 ESP32 或 Pico。</translation>
    </message>
    <message>
        <source>The example is a small program that runs it. The panel also needs the SD card of this same project.</source>
        <translation>示例是一个运行它的小程序。屏幕还需要同一工程的 SD 卡。</translation>
    </message>
    <message>
        <source>Leave out --firmware.</source>
        <translation>请去掉 --firmware。</translation>
    </message>
    <message>
        <source>New variables were given addresses. These were written into the project, so that they stay.</source>
        <translation>已为新变量分配地址，并写入工程以保持不变。</translation>
    </message>
    <message>
        <source>New variables were given addresses, which could not be written into the project. Save it in the studio, or they may move.</source>
        <translation>已为新变量分配地址，但无法写入工程。请在工作室中保存，否则地址可能变动。</translation>
    </message>
    <message>
        <source>The family of the new panel</source>
        <translation>新屏幕所属的系列</translation>
    </message>
    <message>
        <source>a size such as 800x480</source>
        <translation>尺寸，例如 800x480</translation>
    </message>
    <message>
        <source>Scale the layout to this screen, as the viewer sees it</source>
        <translation>将布局缩放到此屏幕尺寸（按观看方向）</translation>
    </message>
    <message>
        <source>The table (default: standard output)</source>
        <translation>表格（默认：标准输出）</translation>
    </message>
    <message>
        <source>It is for a T5UIC1, whose variables have no addresses. Convert it first.</source>
        <translation>它用于 T5UIC1，其变量没有地址。请先转换。</translation>
    </message>
    <message>
        <source>Make a project for another family or size of panel</source>
        <translation>生成用于其他系列或尺寸屏幕的工程</translation>
    </message>
    <message>
        <source>List the addresses of a T5L project&apos;s variables as CSV</source>
        <translation>以 CSV 列出 T5L 工程的变量地址</translation>
    </message>
    <message>
        <source>It is a theme, and a printer&apos;s firmware draws on its own screen alone. Convert a design instead.</source>
        <translation>这是主题，打印机固件只能在自己的屏幕上绘制。请改为转换一个设计。</translation>
    </message>
    <message>
        <source>A T5L has no screen of %1. Choose sides from 128 to 2048.</source>
        <translation>T5L 没有 %1 的屏幕。边长请选 128 到 2048。</translation>
    </message>
    <message>
        <source>A T5UIC1 has no screen of %1. Choose one of: %2.</source>
        <translation>T5UIC1 没有 %1 的屏幕。请从中选择：%2。</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>系列</translation>
    </message>
    <message>
        <source>Has a knob</source>
        <translation>带旋钮</translation>
    </message>
    <message>
        <source>T5L touch panel, %1</source>
        <translation>T5L 触摸屏，%1</translation>
    </message>
    <message>
        <source>Address (hex)</source>
        <translation>地址（十六进制）</translation>
    </message>
    <message>
        <source>The nearest rate of a T5L is %1 baud, which is too far off. Choose a usual one, such as 115200.</source>
        <translation>T5L 最接近的波特率为 %1，偏差过大。请选择常用值，例如 115200。</translation>
    </message>
    <message>
        <source>The panel&apos;s variable space has no room for it. Use fewer variables; a text takes 32 times the room of a number.</source>
        <translation>屏幕的变量空间已容纳不下它。请减少变量；一个文本占用的空间是数字的 32 倍。</translation>
    </message>
    <message>
        <source>Its words must lie within 1000 to 4FFF or 5010 to BFFF. Change its address, or clear it to get a free one.</source>
        <translation>它的字必须位于 1000 到 4FFF 或 5010 到 BFFF 之内。请修改地址，或清空以自动分配。</translation>
    </message>
    <message>
        <source>It shares words with &quot;%1&quot;. Change its address, or clear it to get a free one.</source>
        <translation>它与“%1”的地址重叠。请修改地址，或清空以自动分配。</translation>
    </message>
    <message>
        <source>On a T5L it shows %1 rows at a time, and a swipe to the side turns to the next.</source>
        <translation>在 T5L 上每次显示 %1 行，左右滑动可翻页。</translation>
    </message>
    <message>
        <source>A T5L turns only one list on a screen, so the rows past this one&apos;s end cannot be reached. Make it higher, or give it a screen of its own.</source>
        <translation>T5L 的每个画面只能翻动一个列表，因此此列表超出的行无法到达。请加高，或将它放到单独的画面。</translation>
    </message>
    <message>
        <source>The design needs %1 display controls and %2 touch controls, which is more than a T5L&apos;s files hold. Use fewer screens, or fewer things that change.</source>
        <translation>此设计需要 %1 个显示控件和 %2 个触控控件，超出了 T5L 文件的容量。请减少画面或会变化的内容。</translation>
    </message>
    <message>
        <source>The panel&apos;s variable space has no room for all the plots and composed texts. Use fewer of them.</source>
        <translation>屏幕的变量空间容纳不下所有图表和组合文本。请减少数量。</translation>
    </message>
    <message>
        <source>On a T5L, a touch adjusts the variable even while this is hidden, and neither changes others nor tells the host.</source>
        <translation>在 T5L 上，即使它被隐藏，触摸也会调整该变量，且不会修改其他变量或通知主机。</translation>
    </message>
    <message>
        <source>A T5L cannot hide a touch area, so the host decides what a touch here does. Show it always, for it to work without one.</source>
        <translation>T5L 无法隐藏触控区域，因此这里的触摸由主机处理。若要在没有主机时工作，请让它始终显示。</translation>
    </message>
    <message>
        <source>By itself, a T5L either changes one number of 16 bits or tells the host. The host makes these changes.</source>
        <translation>T5L 自身只能修改一个 16 位数字或通知主机。这些修改由主机完成。</translation>
    </message>
    <message>
        <source>The pages and icons take %1 KB more than the 16 MB of a T5L have room for. Use fewer photographs, or fewer steps in gauges and sliders.</source>
        <translation>页面和图标比 T5L 的 16 MB 可用空间多出 %1 KB。请减少照片，或减少仪表和滑块的级数。</translation>
    </message>
    <message>
        <source>It needs %1 display controls, and a page of a T5L holds 255. Move some of what changes to another screen.</source>
        <translation>它需要 %1 个显示控件，而 T5L 每页最多 255 个。请把部分会变化的内容移到其他画面。</translation>
    </message>
    <message>
        <source>A T5L cannot work out its look from &quot;%1&quot;, so it follows a touch only while a host does that. Let it depend on one variable alone.</source>
        <translation>T5L 无法由“%1”算出它的外观，因此只有主机代为计算时它才会随触摸变化。请让它只依赖一个变量。</translation>
    </message>
    <message>
        <source>It lies on something that changes in too many ways for a T5L, which shows that as it is at the start. Move the two apart.</source>
        <translation>它下方的内容变化方式过多，T5L 只会按初始状态显示。请把两者分开。</translation>
    </message>
    <message>
        <source>A T5L needs an image for each of its looks, and it has too many. Make it smaller, or give it fewer steps or conditions.</source>
        <translation>T5L 需要为它的每种外观准备一张图，而外观过多。请缩小它，或减少级数或条件。</translation>
    </message>
    <message>
        <source>A T5L has no big digits. Choose a typeface of that size instead.</source>
        <translation>T5L 没有大号数字。请改选同样大小的字体。</translation>
    </message>
    <message>
        <source>A T5L needs a page for each way to a screen that leads back, and here those are more than %1. Let fewer screens go back, and link them instead.</source>
        <translation>对于带返回的画面，T5L 需要为每条进入路径准备一页，这里超过了 %1 页。请减少返回，改用链接。</translation>
    </message>
    <message>
        <source>A text on a T5L follows one number or text, in one place. The rest stays as it is at the start.</source>
        <translation>T5L 上的文本只能在一处跟随一个数字或文本，其余保持初始状态。</translation>
    </message>
    <message>
        <source>A T5L draws values over all else, so those that the pop-up covers in part are left out below it.</source>
        <translation>T5L 总是把数值画在最上层，因此被弹窗遮住一部分的数值不会显示。</translation>
    </message>
    <message>
        <source>A T5L draws a value over all else, so the layer above it does not cover it. Move the two apart.</source>
        <translation>T5L 总是把数值画在最上层，因此上方的图层遮不住它。请把两者分开。</translation>
    </message>
    <message>
        <source>A T5L always shows a digit before the point. Give it one.</source>
        <translation>T5L 总会在小数点前显示一位数字。请为它保留一位。</translation>
    </message>
    <message>
        <source>On a T5L, a text with a text variable has only ASCII, and &quot;?&quot; is shown for the rest. Use a choice of fixed texts.</source>
        <translation>在 T5L 上，带文本变量的文本只支持 ASCII，其余显示为“?”。请改用固定文本的选项。</translation>
    </message>
    <message>
        <source>A T5L sets a text variable with letters that are not anti-aliased.</source>
        <translation>T5L 显示文本变量时不做抗锯齿。</translation>
    </message>
    <message>
        <source>A T5L sets a text variable from the top of its box, and without a background. Put a rectangle below it.</source>
        <translation>T5L 从框的顶部开始显示文本变量，且不画背景。请在它下方放一个矩形。</translation>
    </message>
    <message>
        <source>The project is for a T5L, and this works only for a T5UIC1.</source>
        <translation>此工程用于 T5L，而此功能仅适用于 T5UIC1。</translation>
    </message>
    <message>
        <source>Export a&amp;ddresses…</source>
        <translation>导出地址(&amp;D)…</translation>
    </message>
    <message>
        <source>The addresses were not exported.</source>
        <translation>地址未导出。</translation>
    </message>
    <message>
        <source>Export addresses</source>
        <translation>导出地址</translation>
    </message>
    <message>
        <source>Convert for an&amp;other panel…</source>
        <translation>转换到其他屏幕(&amp;O)…</translation>
    </message>
    <message>
        <source>The mouse is the finger, and Esc stops.</source>
        <translation>鼠标相当于手指，按 Esc 停止。</translation>
    </message>
    <message>
        <source>Convert for another panel</source>
        <translation>转换到其他屏幕</translation>
    </message>
    <message>
        <source>The layout is scaled to the new screen. This can be undone.</source>
        <translation>布局将缩放到新屏幕。此操作可以撤销。</translation>
    </message>
    <message>
        <source>The project was not converted.</source>
        <translation>工程未转换。</translation>
    </message>
    <message>
        <source>Design screens for DWIN serial displays.</source>
        <translation>为迪文 T5UIC1 和 T5L 串口屏设计画面。</translation>
    </message>
    <message>
        <source>C99, Python, a library for Arduino and PlatformIO, a module for MicroPython, or an SDCC project for a T5L&apos;s own 8051</source>
        <translation>C99、Python、Arduino 与 PlatformIO 库、MicroPython 模块，或用于 T5L 自带 8051 的 SDCC 工程</translation>
    </message>
    <message>
        <source>Only a T5L runs a program of yours, and this design is for a T5UIC1. Convert it, or choose another language.</source>
        <translation>只有 T5L 能运行您的程序，而此设计面向 T5UIC1。请转换它，或选择其他语言。</translation>
    </message>
    <message>
        <source>The code follows the project&apos;s card, which could not be built. Mend the project&apos;s errors first.</source>
        <translation>代码取决于工程的 SD 卡内容，而它未能构建。请先修正工程中的错误。</translation>
    </message>
    <message>
        <source>The access to the external flash has an unknown mode or lies past its 16 MB, and was not made.</source>
        <translation>对外部 Flash 的访问使用了未知模式或超出其 16 MB，因此未执行。</translation>
    </message>
    <message>
        <source>What was written to the flash cannot be read, so the old set stays in use here. %1: %2</source>
        <translation>写入 Flash 的内容无法读取，因此这里继续使用旧的文件集。%1：%2</translation>
    </message>
    <message>
        <source>8051 is an SDCC project for the panel&apos;s own core, which then needs no other processor.</source>
        <translation>8051 是用于串口屏自带内核的 SDCC 工程，这样就不再需要其他处理器。</translation>
    </message>
    <message>
        <source>Make another UART of the program a pseudo-terminal; repeatable</source>
        <translation>把程序的另一个 UART 设为伪终端；可重复</translation>
    </message>
    <message>
        <source>With --still no time passes, so its program does nothing. Leave that out, or give --no-program.</source>
        <translation>使用 --still 时时间不会前进，因此程序什么也不做。请去掉该选项，或加上 --no-program。</translation>
    </message>
    <message>
        <source>--no-record: a T5L needs no record, since it sums its flash itself.</source>
        <translation>--no-record：T5L 自己会校验 Flash，不需要记录。</translation>
    </message>
    <message>
        <source>Overwrite the pages, icons and fonts in the panel&apos;s flash? [y/N] </source>
        <translation>覆盖串口屏 Flash 中的页面、图标和字库？[y/N] </translation>
    </message>
    <message>
        <source>For a T5L: do not run the set&apos;s 8051 or DWIN OS program</source>
        <translation>用于 T5L：不运行文件集中的 8051 或 DWIN OS 程序</translation>
    </message>
    <message>
        <source>an input from 0 to 7 and its reading, such as 2=1800</source>
        <translation>0 到 7 的输入及其读数，例如 2=1800</translation>
    </message>
    <message>
        <source>For a T5L: what an AD input reads; repeatable</source>
        <translation>用于 T5L：某个 AD 输入的读数；可重复</translation>
    </message>
    <message>
        <source>Whether 3.3 V reads as 4095 or 65520 (default: as the values need)</source>
        <translation>3.3 V 的读数是 4095 还是 65520（默认：按数值需要）</translation>
    </message>
    <message>
        <source>a pin from P0.0 to P3.3 and its level, such as P1.3=0</source>
        <translation>P0.0 到 P3.3 的引脚及其电平，例如 P1.3=0</translation>
    </message>
    <message>
        <source>For an 8051 program: the level at a pin (default: 1); repeatable</source>
        <translation>用于 8051 程序：引脚上的电平（默认：1）；可重复</translation>
    </message>
    <message>
        <source>3, 4 or 5, each only once, then = and a path</source>
        <translation>3、4 或 5（各只能一次），然后是 = 和路径</translation>
    </message>
    <message>
        <source>--ad: this panel has no AD inputs. Name the set of a T5L with --set.</source>
        <translation>--ad：此串口屏没有 AD 输入。请用 --set 指定 T5L 的文件集。</translation>
    </message>
    <message>
        <source>--ad: 12 bits read at most 4095. Lower the value, or give --ad-bits 16.</source>
        <translation>--ad：12 位的读数最大为 4095。请减小数值，或加上 --ad-bits 16。</translation>
    </message>
    <message>
        <source>Pins and UARTs belong to a program, and none runs. Name a set that has a T5L51.BIN, and leave out --no-program.</source>
        <translation>引脚和 UART 属于程序，而现在没有程序在运行。请指定含有 T5L51.BIN 的文件集，并去掉 --no-program。</translation>
    </message>
    <message>
        <source>For 5 seconds the program has taken nothing of what was sent to it. Check which UART it listens to, or give --no-program.</source>
        <translation>程序已有 5 秒没有取走发给它的数据。请检查它监听哪个 UART，或加上 --no-program。</translation>
    </message>
    <message>
        <source>--stream, --fit and --firmware are for a T5UIC1, and this set is for a T5L.</source>
        <translation>--stream、--fit 和 --firmware 只用于 T5UIC1，而此文件集是 T5L 的。</translation>
    </message>
    <message>
        <source>It is for a T5L (DGUS II) panel. Name its whole set to render, decode, check, serve, import or export, use icl for its images, or open it in the studio.</source>
        <translation>它用于 T5L（DGUS II）串口屏。请把整个文件集交给 render、decode、check、serve、import 或 export，用 icl 处理其图像，或在工作室中打开。</translation>
    </message>
    <message>
        <source>A WAE file</source>
        <translation>WAE 文件</translation>
    </message>
    <message>
        <source>For the sounds, such as 003.wav</source>
        <translation>存放声音的文件夹，例如 003.wav</translation>
    </message>
    <message>
        <source>Sounds whose names start with their numbers</source>
        <translation>文件名以编号开头的声音</translation>
    </message>
    <message>
        <source>The WAE file; its name&apos;s number is its first slot</source>
        <translation>WAE 文件；文件名中的数字是它的第一个分区</translation>
    </message>
    <message>
        <source>List, unpack or pack the sounds of a T5L panel</source>
        <translation>列出、解包或打包 T5L 串口屏的声音</translation>
    </message>
    <message>
        <source>Each sound&apos;s number, milliseconds and bytes, one a line</source>
        <translation>每个声音的编号、毫秒数和字节数，每行一个</translation>
    </message>
    <message>
        <source>Write each sound as a WAV file</source>
        <translation>把每个声音写成 WAV 文件</translation>
    </message>
    <message>
        <source>Make a WAE file of a folder of sounds</source>
        <translation>用文件夹中的声音生成 WAE 文件</translation>
    </message>
    <message>
        <source>Let animations and a program run this long after the stream</source>
        <translation>数据流结束后让动画和程序再运行这么久</translation>
    </message>
    <message>
        <source>Send this to another UART of the program; repeatable</source>
        <translation>把它发送到程序的另一个 UART；可重复</translation>
    </message>
    <message>
        <source>Save what the program sends there; repeatable</source>
        <translation>保存程序在该处发送的内容；可重复</translation>
    </message>
    <message>
        <source>--at: a program is run for at most an hour, which is 3600000. Give less, or --no-program.</source>
        <translation>--at：程序最多运行一小时，即 3600000。请减小数值，或加上 --no-program。</translation>
    </message>
    <message>
        <source>Design screens for DWIN T5UIC1 and T5L serial displays. Example: t5studio --example printer</source>
        <translation>为迪文 T5UIC1 和 T5L 串口屏设计界面。示例：t5studio --example printer</translation>
    </message>
    <message>
        <source>A .t5proj file, a DWIN_SET or its zip, a recording to inspect, or an ICO, ICL, WAE, HZK, CFG or image file to edit on its own.</source>
        <translation>.t5proj 文件、DWIN_SET 或其 zip、要查看的录制文件，或要单独编辑的 ICO、ICL、WAE、HZK、CFG 或图像文件。</translation>
    </message>
    <message>
        <source>CRC file on the card</source>
        <translation>卡上带 CRC 文件</translation>
    </message>
    <message>
        <source>Page number</source>
        <translation>页面编号</translation>
    </message>
    <message>
        <source>8051 program</source>
        <translation>8051 程序</translation>
    </message>
    <message>
        <source>Room in words</source>
        <translation>占用字数</translation>
    </message>
    <message>
        <source>A panel&apos;s own control follows no condition, and is always there. Remove the condition.</source>
        <translation>串口屏自带的控件不受条件控制，始终存在。请删除该条件。</translation>
    </message>
    <message>
        <source>Only another family of panels has this. Remove it, or convert the project.</source>
        <translation>只有另一系列的串口屏才有此元素。请删除它，或转换工程。</translation>
    </message>
    <message>
        <source>The control &quot;%1&quot; is known only from guides, so a panel may treat it otherwise than it is shown here.</source>
        <translation>控件“%1”仅见于开发指南，串口屏的实际行为可能与这里显示的不同。</translation>
    </message>
    <message>
        <source>A panel runs one program, and here that is %1. Keep only the one that you mean.</source>
        <translation>串口屏只运行一个程序，这里运行的是 %1。请只保留需要的那个。</translation>
    </message>
    <message>
        <source>The buffers of the remote upgrade lie over the variable %1, which an upgrade would spoil. Move them, or take fewer.</source>
        <translation>远程升级的缓冲区覆盖了变量 %1，升级会破坏它。请移动缓冲区，或减少数量。</translation>
    </message>
    <message>
        <source>This is the project&apos;s program, and it is not there. Build it, or choose another.</source>
        <translation>这是工程的程序，但文件不存在。请编译它，或另选一个。</translation>
    </message>
    <message>
        <source>The CFG file does not have the panel load its variables at power-on, so they start at 0. Switch that on.</source>
        <translation>CFG 文件没有让串口屏在上电时加载变量，因此它们从 0 开始。请打开该设置。</translation>
    </message>
    <message>
        <source>Another screen has the page number %1 too. Change it, or make it automatic.</source>
        <translation>另一个界面的页面编号也是 %1。请修改，或设为自动。</translation>
    </message>
    <message>
        <source>It takes &quot;%1&quot; for %2, which that variable is not. Change the type or the range of either.</source>
        <translation>它把“%1”当作 %2，但该变量不是。请修改其中一方的类型或范围。</translation>
    </message>
    <message>
        <source>Its code or its other bits make it a record of another kind. Change them back.</source>
        <translation>它的代码或其他位使它成了另一种记录。请改回去。</translation>
    </message>
    <message>
        <source>It is set in the 0# font that the card has.</source>
        <translation>它使用卡上的 0# 字库显示。</translation>
    </message>
    <message>
        <source>The DWIN OS program is stopped at %1. Its instruction there (%2) is not known, or it has run wild. What it would do next is missing here.</source>
        <translation>DWIN OS 程序停在 %1。该处的指令（%2）未知，或程序已跑飞。它之后的行为在这里不会出现。</translation>
    </message>
    <message>
        <source>The program has run wild: at %1 it meets A5, which is no instruction, and is stopped. Check its stack, pointers and interrupt vectors.</source>
        <translation>程序已跑飞：在 %1 遇到不是指令的 A5，已被停止。请检查堆栈、指针和中断向量。</translation>
    </message>
    <message>
        <source>The program has run wild: %1 is past its end, and it is stopped there. Check its stack, pointers and interrupt vectors.</source>
        <translation>程序已跑飞：%1 超出了程序末尾，已在该处停止。请检查堆栈、指针和中断向量。</translation>
    </message>
    <message>
        <source>The program&apos;s stack runs past FF, before %1. Nest fewer calls, or move variables to XDATA.</source>
        <translation>程序的堆栈在 %1 之前超过了 FF。请减少调用嵌套，或把变量移到 XDATA。</translation>
    </message>
    <message>
        <source>The program uses XDATA below 8000 at %1, where a T5L has none. Link it with XDATA from 8000 on, and check its pointers.</source>
        <translation>程序在 %1 使用了 8000 以下的 XDATA，而 T5L 没有这段内存。请把 XDATA 链接到 8000 起，并检查指针。</translation>
    </message>
    <message>
        <source>The program asks for variable memory that does not exist, before %1. Check what it writes to ADR_H, ADR_M and ADR_L.</source>
        <translation>程序在 %1 之前访问了不存在的变量存储器。请检查写入 ADR_H、ADR_M 和 ADR_L 的值。</translation>
    </message>
    <message>
        <source>The program sends a byte while the last is still leaving, before %1, and that one is lost. Make it wait for the port&apos;s flag.</source>
        <translation>程序在 %1 之前于上一个字节尚未发完时又发送了一个，上一个因此丢失。请让它等待串口标志。</translation>
    </message>
    <message>
        <source>The program has the divide unit divide by zero, before %1. What a panel then gives is not known. Test the divisor first.</source>
        <translation>程序在 %1 之前让除法单元除以零。串口屏此时的结果未知。请先检查除数。</translation>
    </message>
    <message>
        <source>The watchdog has reset the program at %1, after a second without a feed. See what it waits for there.</source>
        <translation>看门狗一秒未被喂狗，已在 %1 复位程序。请查看它在那里等待什么。</translation>
    </message>
    <message>
        <source>The program hangs at %1: it uses no variable, port or timer, and takes no interrupt. Unless that is a long delay, see why it stays there.</source>
        <translation>程序卡在 %1：它没有使用变量、端口或定时器，也没有响应中断。如果不是长延时，请查明它为何停留。</translation>
    </message>
    <message>
        <source>The program hangs at %1: for a second it has done nothing but handle interrupts. Make each handler clear its flag and return.</source>
        <translation>程序卡在 %1：一秒内它只在处理中断。请让每个中断服务程序清除标志并返回。</translation>
    </message>
    <message>
        <source>int16|int32|High byte|Low byte|int64|uint16|uint32|float|double</source>
        <translation>int16|int32|高字节|低字节|int64|uint16|uint32|float|double</translation>
    </message>
    <message>
        <source>Whole word|High byte|Low byte</source>
        <translation>整个字|高字节|低字节</translation>
    </message>
    <message>
        <source>Bit %1</source>
        <translation>位 %1</translation>
    </message>
    <message>
        <source>%1: X</source>
        <translation>%1：X</translation>
    </message>
    <message>
        <source>%1: Y</source>
        <translation>%1：Y</translation>
    </message>
    <message>
        <source>%1: width</source>
        <translation>%1：宽度</translation>
    </message>
    <message>
        <source>%1: height</source>
        <translation>%1：高度</translation>
    </message>
    <message>
        <source>Above pop-ups</source>
        <translation>位于弹窗之上</translation>
    </message>
    <message>
        <source>Description words</source>
        <translation>描述字数</translation>
    </message>
    <message>
        <source>Pressed look</source>
        <translation>按下效果</translation>
    </message>
    <message>
        <source>Vertical slider</source>
        <translation>垂直滑块</translation>
    </message>
    <message>
        <source>Dial clock</source>
        <translation>表盘时钟</translation>
    </message>
    <message>
        <source>Other display</source>
        <translation>其他显示控件</translation>
    </message>
    <message>
        <source>GBK input</source>
        <translation>GBK 录入</translation>
    </message>
    <message>
        <source>Other touch</source>
        <translation>其他触控控件</translation>
    </message>
    <message>
        <source>Card&apos;s background</source>
        <translation>卡上的背景</translation>
    </message>
    <message>
        <source>The memory check names an unknown memory or reaches past its end, and was not made.</source>
        <translation>存储器校验指定了未知的存储器或超出其末尾，因此未执行。</translation>
    </message>
    <message>
        <source>The remote upgrade names no block of 4 KB in a space that is switched on, and wrote nothing.</source>
        <translation>远程升级指定的不是已启用空间中的 4 KB 块，因此未写入。</translation>
    </message>
    <message>
        <source>The remote upgrade writes the flash in the chip, whose layout is not public. Only that of the pages is written here.</source>
        <translation>远程升级要写片内 Flash，但其布局未公开。这里只写入存放页面的 Flash。</translation>
    </message>
    <message>
        <source>The buzzer sounds for %1 ms.</source>
        <translation>蜂鸣器鸣响 %1 ms。</translation>
    </message>
    <message>
        <source>Sound %1 plays for %2 ms, at %3% of its volume.</source>
        <translation>声音 %1 播放 %2 ms，音量为 %3%。</translation>
    </message>
    <message>
        <source>Sound %1 is not in a WAE file in slot %2, where the CFG file has the music. Add it, or choose the buzzer there.</source>
        <translation>CFG 文件指定的音乐分区 %2 中没有含声音 %1 的 WAE 文件。请添加它，或在 CFG 中选择蜂鸣器。</translation>
    </message>
    <message>
        <source>Samples from the variables are played.</source>
        <translation>正在播放变量中的采样。</translation>
    </message>
    <message>
        <source>The area of the bitmap export is empty or reaches past the screen, and nothing was exported.</source>
        <translation>位图导出的区域为空或超出屏幕，因此未导出。</translation>
    </message>
    <message>
        <source>The new program is of an unknown kind or lacks the mark DWINT5, and was not stored.</source>
        <translation>新程序类型未知或缺少 DWINT5 标记，因此未保存。</translation>
    </message>
    <message>
        <source>More than 256 KB wait on UART%1 for the program, and the rest is lost. Send less, or see why it does not take them.</source>
        <translation>UART%1 上有超过 256 KB 的数据等待程序取走，其余已丢失。请少发一些，或查明程序为何不取。</translation>
    </message>
    <message>
        <source>The screen is turned to %1 degrees. It is shown here as by a viewer who turns with it.</source>
        <translation>屏幕已旋转到 %1 度。这里按随之转动的观看者视角显示。</translation>
    </message>
    <message>
        <source>Overlay mode</source>
        <translation>叠加模式</translation>
    </message>
    <message>
        <source>Icon brightness</source>
        <translation>图标亮度</translation>
    </message>
    <message>
        <source>Ground brightness</source>
        <translation>背景亮度</translation>
    </message>
    <message>
        <source>End page</source>
        <translation>结束页面</translation>
    </message>
    <message>
        <source>Scratch VP</source>
        <translation>辅助 VP</translation>
    </message>
    <message>
        <source>For 0 and 1</source>
        <translation>0 和 1 的显示</translation>
    </message>
    <message>
        <source>Icon, icon|Icon, nothing|Icon, animation|Nothing, icon|Nothing, animation|Animation, icon|Animation, nothing|Animation, animation</source>
        <translation>图标，图标|图标，无|图标，动画|无，图标|无，动画|动画，图标|动画，无|动画，动画</translation>
    </message>
    <message>
        <source>Leaves gaps</source>
        <translation>保留空位</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Centred vertically</source>
        <translation>垂直居中</translation>
    </message>
    <message>
        <source>In decimal</source>
        <translation>十进制</translation>
    </message>
    <message>
        <source>Run control</source>
        <translation>运行控制</translation>
    </message>
    <message>
        <source>Cycles a step</source>
        <translation>每步周期数</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>虚线</translation>
    </message>
    <message>
        <source>Dashes</source>
        <translation>虚线样式</translation>
    </message>
    <message>
        <source>Own colours</source>
        <translation>自定义颜色</translation>
    </message>
    <message>
        <source>On this page|On another page</source>
        <translation>在本页|在其他页</translation>
    </message>
    <message>
        <source>Left|Right|Centre</source>
        <translation>左|右|居中</translation>
    </message>
    <message>
        <source>8 bits|GB2312|GBK|BIG5|SJIS|Unicode</source>
        <translation>8 位|GB2312|GBK|BIG5|SJIS|Unicode</translation>
    </message>
    <message>
        <source>It names no code. Choose the .map file of SDCC, or the .map or .m51 file of Keil&apos;s linker.</source>
        <translation>其中没有代码名称。请选择 SDCC 的 .map 文件，或 Keil 链接器的 .map 或 .m51 文件。</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Variables on the server</source>
        <translation>服务器上的变量</translation>
    </message>
    <message>
        <source>Remote upgrade</source>
        <translation>远程升级</translation>
    </message>
    <message>
        <source>Switched on</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Described</source>
        <translation>有描述</translation>
    </message>
    <message>
        <source>Maker&apos;s ID</source>
        <translation>厂商 ID</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Refresh (0.1 s; 0 for never)</source>
        <translation>刷新（0.1 s；0 为从不）</translation>
    </message>
    <message>
        <source>First readable VP</source>
        <translation>可读起始 VP</translation>
    </message>
    <message>
        <source>Readable (128 words)</source>
        <translation>可读（128 字）</translation>
    </message>
    <message>
        <source>First writable VP</source>
        <translation>可写起始 VP</translation>
    </message>
    <message>
        <source>Writable (128 words)</source>
        <translation>可写（128 字）</translation>
    </message>
    <message>
        <source>Time-out (0.1 s)</source>
        <translation>超时（0.1 s）</translation>
    </message>
    <message>
        <source>Has buffers</source>
        <translation>有缓冲区</translation>
    </message>
    <message>
        <source>Buffers</source>
        <translation>缓冲区数</translation>
    </message>
    <message>
        <source>High byte of the first buffer&apos;s VP</source>
        <translation>首个缓冲区 VP 的高字节</translation>
    </message>
    <message>
        <source>Upgrade of the flash in the chip</source>
        <translation>片内 Flash 升级</translation>
    </message>
    <message>
        <source>Upgrade of the flash of the pages</source>
        <translation>页面 Flash 升级</translation>
    </message>
    <message>
        <source>First byte</source>
        <translation>起始字节</translation>
    </message>
    <message>
        <source>Length (4 KB)</source>
        <translation>长度（4 KB）</translation>
    </message>
    <message>
        <source>The device&apos;s description is longer than 52 bytes, or in an unknown encoding. Type it again.</source>
        <translation>设备描述超过 52 字节，或编码未知。请重新输入。</translation>
    </message>
    <message>
        <source>The variables on the server reach past FFFF. Start them lower, or take fewer.</source>
        <translation>服务器上的变量超出了 FFFF。请降低起始地址，或减少数量。</translation>
    </message>
    <message>
        <source>The server may write the system variables, and so reset or reprogram the panel. Start the writable ones at 1000 or above, unless you mean that.</source>
        <translation>服务器可以写系统变量，从而复位串口屏或改写其程序。若非有意，请让可写变量从 1000 或更高处开始。</translation>
    </message>
    <message>
        <source>The remote upgrade needs 1 to 16 buffers of 900 words (hex), each below the last and all within 1000 to FFFF. Change their number or their start.</source>
        <translation>远程升级需要 1 到 16 个缓冲区，每个 900 字（十六进制），依次向下排列，且都在 1000 到 FFFF 之内。请修改数量或起始地址。</translation>
    </message>
    <message>
        <source>A space of the remote upgrade does not start on a multiple of 4 KB, or reaches past its flash of %1 MB. Change it.</source>
        <translation>远程升级的某个空间不是从 4 KB 的整数倍开始，或超出了 %1 MB 的 Flash。请修改。</translation>
    </message>
    <message>
        <source>It does not fit the 64 KB of the 8051 core. Check that it was built for a T5L.</source>
        <translation>它放不进 8051 内核的 64 KB。请确认它是为 T5L 编译的。</translation>
    </message>
    <message>
        <source>It is no record of Intel HEX. Build the program again.</source>
        <translation>这不是 Intel HEX 记录。请重新编译程序。</translation>
    </message>
    <message>
        <source>Its checksum is wrong. Build the program again.</source>
        <translation>校验和错误。请重新编译程序。</translation>
    </message>
    <message>
        <source>It follows the end record. Link the parts into one program.</source>
        <translation>它位于结束记录之后。请把各部分链接成一个程序。</translation>
    </message>
    <message>
        <source>An earlier line has other code for %1. Link the program so that its parts do not overlap.</source>
        <translation>前面的行在 %1 处已有不同的代码。请在链接时避免各部分重叠。</translation>
    </message>
    <message>
        <source>It has code at 00F8 to 00FF, where a T5L needs the mark DWINT5. Keep those bytes free, as DWIN&apos;s start-up file does.</source>
        <translation>它在 00F8 到 00FF 有代码，而 T5L 需要在此放置 DWINT5 标记。请像迪文的启动文件那样留出这些字节。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>It has no end record, so it is cut short. Build the program again.</source>
        <translation>它没有结束记录，说明不完整。请重新编译程序。</translation>
    </message>
    <message>
        <source>It has no code at address 0, where the core starts. Link it there.</source>
        <translation>它在内核启动的地址 0 处没有代码。请链接到该地址。</translation>
    </message>
    <message>
        <source>It is empty. Build the program again.</source>
        <translation>它是空的。请重新编译程序。</translation>
    </message>
    <message>
        <source>It is text, and not Intel HEX. Name the .bin, .hex or .ihx file that the compiler has made.</source>
        <translation>它是文本，但不是 Intel HEX。请指定编译器生成的 .bin、.hex 或 .ihx 文件。</translation>
    </message>
    <message>
        <source>DWIN OS code starts at byte 4,096 and ends by 32,768, and this file does not, so it is not run. Assemble it again.</source>
        <translation>DWIN OS 代码应从第 4,096 字节开始并在 32,768 之前结束，此文件不符合，因此不运行。请重新汇编。</translation>
    </message>
    <message>
        <source>It lacks the mark DWINT5 at 00FA, or is encrypted, so it is not run. Build it with DWIN&apos;s start-up file, or name it as a project&apos;s program.</source>
        <translation>它在 00FA 处缺少 DWINT5 标记，或已加密，因此不运行。请用迪文的启动文件编译，或把它指定为工程的程序。</translation>
    </message>
    <message>
        <source>VP of the targets</source>
        <translation>目标位置的 VP</translation>
    </message>
    <message>
        <source>VP of the sources</source>
        <translation>来源位置的 VP</translation>
    </message>
    <message>
        <source>Most copies</source>
        <translation>最多复制数</translation>
    </message>
    <message>
        <source>From an icon</source>
        <translation>来自图标</translation>
    </message>
    <message>
        <source>Plus sign</source>
        <translation>正号</translation>
    </message>
    <message>
        <source>Selected width</source>
        <translation>选中宽度</translation>
    </message>
    <message>
        <source>Selected height</source>
        <translation>选中高度</translation>
    </message>
    <message>
        <source>Selected colour</source>
        <translation>选中颜色</translation>
    </message>
    <message>
        <source>Size in sixteenths</source>
        <translation>大小（十六分之一）</translation>
    </message>
    <message>
        <source>Alignment down</source>
        <translation>垂直对齐</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>数据类型</translation>
    </message>
    <message>
        <source>Rows on each side</source>
        <translation>每侧行数</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>间隔</translation>
    </message>
    <message>
        <source>Dimming</source>
        <translation>变暗</translation>
    </message>
    <message>
        <source>Near scale</source>
        <translation>近处缩放</translation>
    </message>
    <message>
        <source>Far scale</source>
        <translation>远处缩放</translation>
    </message>
    <message>
        <source>GTF slot</source>
        <translation>GTF 分区</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列数</translation>
    </message>
    <message>
        <source>First column</source>
        <translation>起始列</translation>
    </message>
    <message>
        <source>First row</source>
        <translation>起始行</translation>
    </message>
    <message>
        <source>Words a cell</source>
        <translation>每格字数</translation>
    </message>
    <message>
        <source>Keeps the first row</source>
        <translation>固定首行</translation>
    </message>
    <message>
        <source>Keeps the first column</source>
        <translation>固定首列</translation>
    </message>
    <message>
        <source>No border</source>
        <translation>无边框</translation>
    </message>
    <message>
        <source>No background</source>
        <translation>无背景</translation>
    </message>
    <message>
        <source>Gives the percentage</source>
        <translation>输出百分比</translation>
    </message>
    <message>
        <source>Right|Left|Up|Down</source>
        <translation>右|左|上|下</translation>
    </message>
    <message>
        <source>VP of the percentage</source>
        <translation>百分比的 VP</translation>
    </message>
    <message>
        <source>Left|Right|Up|Down</source>
        <translation>左|右|上|下</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>每秒帧数</translation>
    </message>
    <message>
        <source>WAE slot</source>
        <translation>WAE 分区</translation>
    </message>
    <message>
        <source>Keypad</source>
        <translation>键盘</translation>
    </message>
    <message>
        <source>Has limits</source>
        <translation>限制范围</translation>
    </message>
    <message>
        <source>Marks typing</source>
        <translation>标记录入状态</translation>
    </message>
    <message>
        <source>Menu X</source>
        <translation>菜单 X</translation>
    </message>
    <message>
        <source>Menu Y</source>
        <translation>菜单 Y</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>延时</translation>
    </message>
    <message>
        <source>Tells its length</source>
        <translation>返回长度</translation>
    </message>
    <message>
        <source>Hint size</source>
        <translation>提示字号</translation>
    </message>
    <message>
        <source>Hint colour</source>
        <translation>提示颜色</translation>
    </message>
    <message>
        <source>Hint layout</source>
        <translation>提示布局</translation>
    </message>
    <message>
        <source>Hint position</source>
        <translation>提示位置</translation>
    </message>
    <message>
        <source>Hint gap</source>
        <translation>提示间距</translation>
    </message>
    <message>
        <source>Input method</source>
        <translation>输入法</translation>
    </message>
    <message>
        <source>Press: copies</source>
        <translation>按下：复制</translation>
    </message>
    <message>
        <source>Hold: copies</source>
        <translation>按住：复制</translation>
    </message>
    <message>
        <source>Release: copies</source>
        <translation>松开：复制</translation>
    </message>
    <message>
        <source>Pixels a step</source>
        <translation>每步像素数</translation>
    </message>
    <message>
        <source>Tells the page</source>
        <translation>上传页面号</translation>
    </message>
    <message>
        <source>Bit</source>
        <translation>位</translation>
    </message>
    <message>
        <source>Clear|Set|Toggle|Set while held</source>
        <translation>清零|置位|取反|按住时置位</translation>
    </message>
    <message>
        <source>It does not start as a WAE file does, so it is cut short or another kind of file. Get or generate it again.</source>
        <translation>它的开头不像 WAE 文件，可能不完整或是其他类型的文件。请重新获取或生成。</translation>
    </message>
    <message>
        <source>Its sound %1 is damaged or lies past its end. Get or generate the file again.</source>
        <translation>其中的声音 %1 已损坏或超出文件末尾。请重新获取或生成该文件。</translation>
    </message>
    <message>
        <source>Its checksum is wrong, so a panel may not load it. Get the file again, or unpack and pack it if its sounds are right.</source>
        <translation>校验和错误，串口屏可能不会加载它。请重新获取该文件；若声音正确，可解包后重新打包。</translation>
    </message>
    <message>
        <source>It is no sound that can be read. Save it as a WAV file.</source>
        <translation>它不是可读取的声音。请另存为 WAV 文件。</translation>
    </message>
    <message>
        <source>It has no samples, or is cut short. Save it again.</source>
        <translation>它没有采样，或不完整。请重新保存。</translation>
    </message>
    <message>
        <source>It is longer than the %1 seconds that fill a panel&apos;s flash. Shorten it.</source>
        <translation>它超过了足以填满串口屏 Flash 的 %1 秒。请缩短。</translation>
    </message>
    <message>
        <source>It is not a sound whose name starts with a number, so it was left out. Name a sound like 3_alarm.wav.</source>
        <translation>它不是文件名以编号开头的声音，因此被略过。请把声音命名为 3_alarm.wav 这样的形式。</translation>
    </message>
    <message>
        <source>Its number is past 255, or is that of another file. Rename it.</source>
        <translation>它的编号超过 255，或与另一个文件相同。请重命名。</translation>
    </message>
    <message>
        <source>It is no folder with a sound whose name starts with a number. Name the sounds like 0.wav or 3_alarm.wav.</source>
        <translation>它不是含有以编号开头的声音的文件夹。请把声音命名为 0.wav 或 3_alarm.wav 这样的形式。</translation>
    </message>
    <message>
        <source>No T5L answers at %1. Check its power, that its wires are on UART2 and cross, its baud rate and its CRC setting. A program in its 8051 may have taken the line.</source>
        <translation>在 %1 下没有 T5L 应答。请检查电源、接线是否在 UART2 上且交叉、波特率和 CRC 设置。其 8051 中的程序也可能占用了串口。</translation>
    </message>
    <message>
        <source>The panel&apos;s checksums of its flash are missing or not as expected, so the blocks were read back only before they were stored. If the pages look wrong, load an SD card.</source>
        <translation>串口屏的 Flash 校验和缺失或与预期不符，因此各块只在写入前回读过。如果页面显示不对，请用 SD 卡下载。</translation>
    </message>
    <message>
        <source>A block arrives damaged again and again. Shorten the wires, or lower the baud rate.</source>
        <translation>某个块反复传输出错。请缩短连线，或降低波特率。</translation>
    </message>
    <message>
        <source>The panel does not write its flash when asked to. Its kernel may be too old; load an SD card.</source>
        <translation>串口屏没有按要求写入 Flash。其内核可能太旧；请用 SD 卡下载。</translation>
    </message>
    <message>
        <source>These reach a T5L only by SD card: %1.</source>
        <translation>这些文件只能通过 SD 卡下载到 T5L：%1。</translation>
    </message>
    <message>
        <source>Blocks of 32 KB written: %1. Already there: %2.</source>
        <translation>已写入的 32 KB 块：%1。原已存在：%2。</translation>
    </message>
    <message>
        <source>The panel may show nonsense until the upload is complete.</source>
        <translation>上传完成之前，串口屏可能显示异常。</translation>
    </message>
    <message>
        <source>The panel was reset.</source>
        <translation>串口屏已复位。</translation>
    </message>
    <message>
        <source>These files of the DGUS tool&apos;s project cannot be read, so their names were not taken: %1. Save it again in the tool, or name the controls here.</source>
        <translation>DGUS 工具工程中的这些文件无法读取，因此未采用其中的名称：%1。请在该工具中重新保存，或在这里为控件命名。</translation>
    </message>
    <message>
        <source>A T5L shows the pages that are in its flash, and these files differ there: %1.</source>
        <translation>T5L 显示的是其 Flash 中的页面，而这些文件与那里的不同：%1。</translation>
    </message>
    <message>
        <source>Send &amp;all of them, whatever the panel says it has</source>
        <translation>无论串口屏已有什么，全部发送(&amp;A)</translation>
    </message>
    <message>
        <source>Write these files into the panel&apos;s flash?</source>
        <translation>把这些文件写入串口屏的 Flash？</translation>
    </message>
    <message>
        <source>Only the parts that differ are sent, and then the panel is reset. All of them take about %1 s at %2 baud. You can cancel, and go on later.</source>
        <translation>只发送不同的部分，然后复位串口屏。在 %2 波特下全部发送约需 %1 s。可以取消，稍后继续。</translation>
    </message>
    <message>
        <source>A T5L can show only a screen, and only of a project without errors.</source>
        <translation>T5L 只能显示界面，且工程不能有错误。</translation>
    </message>
    <message>
        <source>Uploading the card&apos;s files</source>
        <translation>正在上传卡上的文件</translation>
    </message>
    <message>
        <source>The panel has the files.</source>
        <translation>串口屏已有这些文件。</translation>
    </message>
    <message>
        <source>T5L controls</source>
        <translation>T5L 控件</translation>
    </message>
    <message>
        <source>Choose the program</source>
        <translation>选择程序</translation>
    </message>
    <message>
        <source>Programs (*.bin *.BIN *.hex *.HEX *.ihx);;All files (*)</source>
        <translation>程序 (*.bin *.BIN *.hex *.HEX *.ihx);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Kept files</source>
        <translation>保留的文件</translation>
    </message>
    <message>
        <source>The whole card is made from the design.</source>
        <translation>整张卡都由设计生成。</translation>
    </message>
    <message>
        <source>These go to the card beside the design, or with the design put into them: fonts, icons for the panel&apos;s own controls, music and data. A name&apos;s number is its slot.</source>
        <translation>这些文件与设计一起放到卡上，或把设计写入其中：字库、串口屏自带控件的图标、音乐和数据。文件名中的数字是其分区。</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>添加文件…</translation>
    </message>
    <message>
        <source>A T5L loads no file of this name. Start it with the number of its slot, as in 24.HZK.</source>
        <translation>T5L 不会加载这种名称的文件。请以分区编号开头，例如 24.HZK。</translation>
    </message>
    <message>
        <source>Add files to the card</source>
        <translation>向卡添加文件</translation>
    </message>
    <message>
        <source>Remove a file from the card</source>
        <translation>从卡中移除文件</translation>
    </message>
    <message>
        <source>Ran wild at %1</source>
        <translation>在 %1 跑飞</translation>
    </message>
    <message>
        <source>Paused at %1, after a write to VP %2</source>
        <translation>写入 VP %2 后暂停于 %1</translation>
    </message>
    <message>
        <source>Paused at %1</source>
        <translation>暂停于 %1</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>内核</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>寄存器</translation>
    </message>
    <message>
        <source>Disassembly</source>
        <translation>反汇编</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Map file…</source>
        <translation>映射文件…</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>转到</translation>
    </message>
    <message>
        <source>Go to a name or an address</source>
        <translation>转到名称或地址</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no address in hex, and no name in the map file.</source>
        <translation>“%1”既不是十六进制地址，也不是映射文件中的名称。</translation>
    </message>
    <message>
        <source>Pause at a write to</source>
        <translation>写入时暂停</translation>
    </message>
    <message>
        <source>Pause at a write to these variables</source>
        <translation>写入这些变量时暂停</translation>
    </message>
    <message>
        <source>Their names, or their VPs in hex</source>
        <translation>变量名，或十六进制的 VP</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no variable of the project, and no VP in hex.</source>
        <translation>“%1”既不是工程中的变量，也不是十六进制的 VP。</translation>
    </message>
    <message>
        <source>Choose the linker&apos;s map file</source>
        <translation>选择链接器的映射文件</translation>
    </message>
    <message>
        <source>Map files (*.map *.MAP *.m51 *.M51);;All files (*)</source>
        <translation>映射文件 (*.map *.MAP *.m51 *.M51);;所有文件 (*)</translation>
    </message>
    <message>
        <source>No 8051 program runs. Name one in the project&apos;s properties.</source>
        <translation>没有 8051 程序在运行。请在工程属性中指定一个。</translation>
    </message>
    <message>
        <source>Tick it to pause before this instruction</source>
        <translation>勾选后在此指令之前暂停</translation>
    </message>
    <message>
        <source>Instruction</source>
        <translation>指令</translation>
    </message>
    <message>
        <source>This computer has no sound output that can be opened, so nothing is heard.</source>
        <translation>这台电脑没有可打开的声音输出，因此听不到声音。</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>DWIN&apos;s network module reads these from the panel. The studio contacts no server.</source>
        <translation>迪文的网络模块从串口屏读取这些设置。工作室不会连接任何服务器。</translation>
    </message>
    <message>
        <source>From VP 0400 on</source>
        <translation>从 VP 0400 起</translation>
    </message>
    <message>
        <source>The description is too long.</source>
        <translation>描述太长。</translation>
    </message>
    <message>
        <source>It has room for 52 bytes. A Chinese character takes two.</source>
        <translation>最多 52 字节，一个汉字占两个。</translation>
    </message>
    <message>
        <source>The number is too long.</source>
        <translation>数字太长。</translation>
    </message>
    <message>
        <source>It has at most %1 hex digits.</source>
        <translation>最多 %1 位十六进制数字。</translation>
    </message>
    <message>
        <source>Change the network block</source>
        <translation>修改网络设置</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Run its &amp;program</source>
        <translation>运行其程序(&amp;P)</translation>
    </message>
    <message>
        <source>A set keeps only the result. Its source can be cropped again until the project is closed.</source>
        <translation>文件集只保留结果。在关闭工程之前，可以重新裁剪源图。</translation>
    </message>
    <message>
        <source>Play its sounds</source>
        <translation>播放其声音</translation>
    </message>
    <message>
        <source>%1 reads</source>
        <translation>%1 读数</translation>
    </message>
    <message>
        <source>3.3 V reads as 65520, not 4095</source>
        <translation>3.3 V 的读数为 65520，而非 4095</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>声音</translation>
    </message>
    <message>
        <source>What the panel plays is listed here.</source>
        <translation>串口屏播放的内容列在这里。</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>Sounds (*.wav *.WAV *.flac *.ogg *.aiff *.mp3);;All files (*)</source>
        <translation>声音 (*.wav *.WAV *.flac *.ogg *.aiff *.mp3);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Add WAV files here. The host plays one by writing its number to VP 00A0.</source>
        <translation>在此添加 WAV 文件。主机把编号写入 VP 00A0 即可播放。</translation>
    </message>
    <message>
        <source>Remove sound</source>
        <translation>移除声音</translation>
    </message>
    <message>
        <source>The CFG does not choose this file as the music, so the panel does not play it.</source>
        <translation>CFG 没有把此文件选为音乐，因此串口屏不会播放它。</translation>
    </message>
    <message>
        <source>Add sounds</source>
        <translation>添加声音</translation>
    </message>
    <message>
        <source>A WAE file holds 256 sounds. Remove some first.</source>
        <translation>一个 WAE 文件最多容纳 256 个声音。请先移除一些。</translation>
    </message>
    <message>
        <source>Replace sound</source>
        <translation>替换声音</translation>
    </message>
    <message>
        <source>Move sound</source>
        <translation>移动声音</translation>
    </message>
    <message>
        <source>Its number. A sound that has it gets this one&apos;s:</source>
        <translation>新编号。已使用该编号的声音会与它互换：</translation>
    </message>
    <message>
        <source>Extract sound</source>
        <translation>提取声音</translation>
    </message>
    <message>
        <source>%1 is high while it is ticked. It is grey while the program drives it.</source>
        <translation>勾选时 %1 为高电平。由程序驱动时显示为灰色。</translation>
    </message>
    <message>
        <source>Make it a pseudo-terminal. For UART2, stand in for a panel.</source>
        <translation>把它设为伪终端。UART2 请使用“充当串口屏”。</translation>
    </message>
    <message>
        <source>Link of UART%1</source>
        <translation>UART%1 的链接</translation>
    </message>
    <message>
        <source>Virtual panel</source>
        <translation>虚拟串口屏</translation>
    </message>
    <message>
        <source>Projects and panel files (*.t5proj *.zip *.7z *.rar *.tar.* *.tgz *.ico *.ICO *.icl *.ICL *.wae *.WAE *.hzk *.HZK *.cfg *.CFG *.jpg *.JPG);;Images to make a picture of (*.png *.jpg *.jpeg *.bmp *.gif *.svg);;All files (*)</source>
        <translation>工程和串口屏文件 (*.t5proj *.zip *.7z *.rar *.tar.* *.tgz *.ico *.ICO *.icl *.ICL *.wae *.WAE *.hzk *.HZK *.cfg *.CFG *.jpg *.JPG);;用于制作图片的图像 (*.png *.jpg *.jpeg *.bmp *.gif *.svg);;所有文件 (*)</translation>
    </message>
    <message>
        <source>One step</source>
        <translation>单步</translation>
    </message>
    <message>
        <source>The panel is %1, but the imported backgrounds are %2, and their icons and fonts keep their sizes too. Replace them, or change the panel back.</source>
        <translation>串口屏为 %1，但导入的背景为 %2，其图标和字库也保持原有大小。请替换它们，或把串口屏改回去。</translation>
    </message>
</context>
</TS>
