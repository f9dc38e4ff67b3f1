name: ffprobe
options:
  - {flags: [-hide_banner]}
operands:
  - {name: INPUT, description: The file or URL to describe, type: file, output: true, misreads: "^[^/]*:"}
recipes:
  - name: Show a video's codecs and details
    also: [media file information, which codec and bitrate does this use, inspect the streams of a movie or song,
      video metadata]
    run: ffprobe -hide_banner {video}
  - name: Show how long a video or song is
    also: [duration of a media file, length of a clip in seconds, running time of an mp3, get the play time]
    run: ffprobe -v error -show_entries format=duration -of csv=p=0 {video}
  - name: Show a video's resolution
    also: [width and height of a movie, is this 1080p or 4K, frame size of a clip, video dimensions]
    run: ffprobe -v error -select_streams v:0 -show_entries stream=width,height -of csv=s=x:p=0 {video}
  - name: Describe a media file as JSON
    also: [machine readable video metadata, stream information for a script, all properties of a movie in json,
      parse media details]
    run: ffprobe -v error -show_format -show_streams -of json {video}
