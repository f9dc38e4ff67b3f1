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
  - flags: [-pattern_type]
    description: How the name of a sequence of images is read
    value: {name: TYPE, choices: [glob, sequence, none]}
    place: {before: -i}
    certain: true
  - flags: [-safe]
    description: "With 0, a list for -f concat may hold any path"
    value: {name: SAFE, choices: [0, 1]}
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

recipes:
  - name: Convert a video to another format
    also: [mov or mkv to mp4, change the file type of a movie, transcode a video,
      make an avi or webm playable everywhere]
    run: ffmpeg -i {video} {output-video}
    description: The new file's ending chooses its format
  - name: Extract the audio from a video
    also: [mp4 to mp3, save the soundtrack of a movie, rip the sound from a clip, keep only the audio track]
    run: ffmpeg -i {video} -vn {output-audio}
  - name: Make a video file smaller
    also: [compress a video, reduce the size of an mp4, video is too big to send, re-encode with lower quality]
    run: ffmpeg -i {video} -c:v libx264 -crf {quality} -preset {speed} -c:a aac {output-video}
    ask: {quality: {default: '28'}, speed: {default: medium, choices: [medium, fast, slow, ultrafast], open: true}}
    description: A higher quality number gives a smaller file
  - name: Cut a part out of a video
    also: [trim a video, extract a clip between two times, shorten a recording without re-encoding,
      keep only a section of a movie]
    run: ffmpeg -ss {start} -to {end} -i {video} -c copy {output-video}
    description: Times are seconds or HH:MM:SS. The cut starts at a keyframe
  - name: Resize a video
    also: [change the resolution, scale a movie down to 720p, make the picture smaller and keep the aspect ratio,
      downscale 4K footage]
    run: ffmpeg -i {video} -vf scale=-2:{height} {output-video}
    ask: {height: {default: '720'}}
  - name: Turn a video into a GIF
    also: [make an animated gif from a clip, mp4 to gif, screen recording as a looping image, create a gif from a movie]
    run: ffmpeg -i {video} -vf fps={rate},scale={width}:-1 {output-image}
    ask: {rate: {default: '10'}, width: {default: '480'}}
  - name: Convert audio to another format
    also: [wav to mp3, flac or m4a to mp3, change the file type of a song, transcode a sound file at a bitrate]
    run: ffmpeg -i {audio} -b:a {bitrate} {output-audio}
    ask: {bitrate: {default: 192k}}
  - name: Remove the sound from a video
    also: [mute a clip, strip the audio track, make a silent movie, video without audio]
    run: ffmpeg -i {video} -an -c:v copy {output-video}
  - name: Save one frame of a video as a picture
    also: [take a screenshot from a movie, make a video thumbnail, grab a still at a time, snapshot of a clip]
    run: ffmpeg -ss {time} -i {video} -frames:v 1 {output-image}
  - name: Save a video's frames as pictures
    also: [extract all frames, video to an image sequence, one still every second, split a movie into png files]
    run: ffmpeg -i {video} -vf fps={rate} frame-%04d.png
    ask: {rate: {default: '1'}}
  - name: Make a video from pictures
    also: [timelapse from photos, image sequence to mp4, slideshow of jpgs, stitch frames into a movie]
    run: ffmpeg -framerate {rate} -pattern_type glob -i '*.{extension}' -pix_fmt yuv420p {output-video}
    ask: {rate: {default: '24'}, extension: {default: jpg}}
  - name: Join videos end to end
    also: [concatenate clips, merge several mp4 files into one, combine movie parts, append one video to another]
    run: ffmpeg -f concat -safe 0 -i {list-file} -c copy {output-video}
    description: "Each line of the list reads: file 'clip.mp4'"
  - name: Put an audio track on a video
    also: [add music to a clip, replace the sound of a movie, merge separate audio and video files, mux a soundtrack]
    run: ffmpeg -i {video} -i {audio} -map 0:v -map 1:a -c:v copy -shortest {output-video}
  - name: Change a video's container without re-encoding
    also: [remux mkv to mp4, copy the streams into another file type, fast lossless conversion, rewrap a movie]
    run: ffmpeg -i {video} -c copy {output-video}
  - name: Rotate a video
    also: [turn a clip by 90 degrees, phone recording is sideways, fix the orientation of a movie,
      portrait to landscape video]
    run: ffmpeg -i {video} -vf transpose={direction} {output-video}
    ask: {direction: {default: clock, choices: [clock, cclock], open: true}}
  - name: Crop a video
    also: [cut off the edges of the picture, remove black bars, keep a rectangle of the frame, make a clip square]
    run: ffmpeg -i {video} -vf crop={width}:{height}:{left}:{top} {output-video}
    ask: {left: {default: '0'}, top: {default: '0'}}
  - name: Speed up or slow down a video
    also: [play a clip twice as fast, slow motion, change the playback speed, fast forward a recording]
    run: ffmpeg -i {video} -vf setpts=PTS/{factor} -af atempo={factor} {output-video}
    ask: {factor: {default: '2'}}
  - name: Change a video's frame rate
    also: [convert to 30 fps, lower the frames per second, 60fps to 24fps, set the framerate]
    run: ffmpeg -i {video} -r {rate} {output-video}
    ask: {rate: {default: '30'}}
  - name: Make audio louder or quieter
    also: [change the volume of a recording, boost a quiet clip, amplify sound, turn down a track]
    run: ffmpeg -i {audio} -af volume={factor} {output-audio}
    ask: {factor: {default: '2'}}
  - name: Keep the first seconds of a recording
    also: [limit the duration of audio or video, trim an mp3, make a 30 second sample, cut a song short]
    run: ffmpeg -i {file} -t {seconds} -c copy {output-file}
    ask: {seconds: {default: '30'}}
  - name: Convert audio to mono at a sample rate
    also: [resample to 16 kHz, stereo to one channel, prepare a wav for speech recognition, downmix a recording]
    run: ffmpeg -i {audio} -ac 1 -ar {rate} {output-audio}
    ask: {rate: {default: '16000'}}
  - name: Add subtitles to a video
    also: [embed an srt file in an mp4, attach captions as a track, soft subs, mux a subtitle file]
    run: ffmpeg -i {video} -i {subtitle-file} -c copy -c:s mov_text {output-video}
  - name: Extract the subtitles from a video
    also: [save captions as srt, get the subtitle track out of an mkv, rip subs, export a movie's text track]
    run: ffmpeg -i {video} -map 0:s:0 {output-file}
  - name: Put a logo on a video
    also: [watermark a clip, overlay an image on a movie, brand footage with a png, picture in the corner of a video]
    run: ffmpeg -i {video} -i {image} -filter_complex overlay=10:10 {output-video}
  - name: Convert a video to H.265
    also: [encode as HEVC, x265 for a smaller file, change the video codec, archive footage in less space]
    run: ffmpeg -i {video} -c:v libx265 -crf {quality} -c:a copy {output-video}
    ask: {quality: {default: '28'}}
  - name: Set a video's bitrate
    also: [encode at 2 Mbit/s, target data rate for a movie, limit the bandwidth of a clip, lower the video bit rate]
    run: ffmpeg -i {video} -b:v {bitrate} {output-video}
    ask: {bitrate: {default: 2M}}
