name: ffmpeg
# An option applies to the next file, so most go before the output and those for reading before -i.
syntax: {place: {before: OUTPUT}}
options:
  - {flags: [-i], value: {name: INPUT, type: file, output: true, misreads: "^[^/]*:"}, repeat: true}
  - {flags: [-re], place: {before: -i}}
  - {flags: [-readrate], value: SPEED, place: {before: -i}}
  - {flags: [-stream_loop], value: {name: COUNT, type: integer}, place: {before: -i}}
  - {flags: [-sseof], value: POSITION, place: {before: -i}}
  - {flags: [-itsoffset], value: OFFSET, place: {before: -i}}
  - {flags: [-itsscale], value: SCALE, place: {before: -i}, suffix: ":"}
  - {flags: [-hwaccel], value: METHOD, place: {before: -i}, suffix: ":"}
  - {flags: [-hwaccel_device], value: DEVICE, place: {before: -i}, suffix: ":"}
  - {flags: [-accurate_seek], place: {before: -i}}
  - {flags: [-seek_timestamp], place: {before: -i}}
  - {flags: [-autorotate], place: {before: -i}}
  - {flags: [-thread_queue_size], value: SIZE, place: {before: -i}}
  - {flags: [-guess_layout_max], value: CHANNELS, place: {before: -i}}
  - {flags: [-discard], value: FRAMES, place: {before: -i}, suffix: ":"}
  - flags: [-framerate]
    description: The frame rate of a sequence of images
    value: RATE
    place: {before: -i}
    certain: true
  - {flags: [-c, -codec], value: CODEC, suffix: ":"}
  - {flags: [-b], value: BITRATE, suffix: ":"}
  - {flags: [-q, -qscale], value: QUALITY, suffix: ":"}
  - {flags: [-r], value: FPS, suffix: ":"}
  - {flags: [-s], value: SIZE, suffix: ":"}
  - {flags: [-ar], value: RATE, suffix: ":"}
  - {flags: [-ac], value: CHANNELS, suffix: ":"}
  - {flags: [-frames], value: COUNT, suffix: ":"}
  - {flags: [-filter], value: FILTERGRAPH, suffix: ":"}
  - {flags: [-metadata], value: KEY=VALUE, repeat: true, suffix: ":"}
  - {flags: [-disposition], value: VALUE, suffix: ":"}
  - {flags: [-pix_fmt], value: FORMAT, suffix: ":"}
  - {flags: [-sample_fmt], value: FORMAT, suffix: ":"}
  - {flags: [-bsf], value: FILTERS, suffix: ":"}
  - {flags: [-tag], value: TAG, suffix: ":"}
  - {flags: [-fps_mode], value: MODE, suffix: ":"}
  - {flags: [-map], value: "INPUT:STREAM", repeat: true}
  - {flags: [-threads], description: How many threads to use, value: {name: COUNT, type: integer}, certain: true}
  - flags: [-movflags]
    description: Options of MP4 files; +faststart lets one play while it downloads
    value: FLAGS
    certain: true
  # These belong to encoders and formats that a build may lack.
  - {flags: [-crf], description: Constant quality; lower is better, value: QUALITY, hidden: true, certain: true}
  - {flags: [-preset], description: Trade encoding speed for size, value: NAME, hidden: true, certain: true}
  - {flags: [-profile], description: The encoder's profile, value: NAME, suffix: ":", hidden: true, certain: true}
  - {flags: [-loop], description: Repeat an image or an animation, value: COUNT, hidden: true, certain: true}
operands:
  - name: OUTPUT
    description: The file to write; its ending chooses the format
    type: file
    output: true
    repeat: true
    misreads: "^[^/]*:"
